import apiFetch from '@wordpress/api-fetch';
import { useBlockEditContext } from '@wordpress/block-editor';
import { useEffect, useState } from '@wordpress/element';
import type { LinkValue } from '../../toolkit';

/** What a link leads to today. See includes/Links/Target.php. */
export interface Target {
	state: 'current' | 'hidden' | 'gone' | 'foreign';
	url: string | null;
}

/** A link, with the block whose control wrote it. That decides how far the server trusts its id. */
type Question = LinkValue & { block?: string };

const BATCH = 500;
const known = new Map< string, Promise< Target | undefined > >();
let batch: { links: Question[]; targets: Promise< Target[] > } | undefined;

/**
 * Asks the server what a link leads to. Links that are asked for together share one request.
 *
 * @param link The link.
 * @return Nothing for a link without an identity, or while the server cannot be reached.
 */
export async function resolveLink(
	link: Question
): Promise< Target | undefined > {
	const { type, id, url, block } = link;
	const key = JSON.stringify( [ type, id, url, block ] );
	if ( id && url && ! known.has( key ) ) {
		if ( ! batch || batch.links.length >= BATCH ) {
			const links: Question[] = [];
			const targets = new Promise( ( resolve ) =>
				setTimeout( resolve, 20 )
			)
				.then( () => {
					batch = undefined;
					return apiFetch< Target[] >( {
						path: '/ashlar/v1/links',
						method: 'POST',
						data: { links },
					} );
				} )
				.catch( () => [] );
			batch = { links, targets };
		}
		const index = batch.links.push( { type, id, url, block } ) - 1;
		known.set(
			key,
			batch.targets.then( ( targets ) => targets[ index ] )
		);
	}
	return known.get( key );
}

export function useTarget( { type, id, url }: LinkValue ): Target | undefined {
	const { name: block } = useBlockEditContext();
	const [ target, setTarget ] = useState< Target >();
	useEffect( () => {
		let isWanted = true;
		setTarget( undefined );
		void resolveLink( { type, id, url, block } ).then(
			( found ) => isWanted && setTarget( found )
		);
		return () => void ( isWanted = false );
	}, [ type, id, url, block ] );
	return target;
}
