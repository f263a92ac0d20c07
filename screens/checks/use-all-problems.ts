import apiFetch from '@wordpress/api-fetch';
import { store as blockStore } from '@wordpress/block-editor';
import { select, useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useEffect, useState } from '@wordpress/element';
import type { Problem } from '../../common/rules/check';
import { postBlocks, useFindings } from './findings';

type ServerProblem = Omit< Problem, 'clientId' > & { path: number[] };

// The deepest block on a path that the editor has.
function clientIdAt( path: number[] ): string {
	let blocks = postBlocks();
	let clientId = '';
	for ( const index of path ) {
		clientId = blocks[ index ]?.clientId ?? clientId;
		blocks = select( blockStore ).getBlocks( clientId );
	}
	return clientId;
}

const keyOf = ( { clientId, message }: Problem ) => clientId + message;

/** The editor's own findings, and what only the server can find: callbacks, files and links. */
export function useAllProblems() {
	const { problems } = useFindings();
	const blocks = useSelect(
		( store ) => store( editorStore ).getEditorBlocks(),
		[]
	);
	const [ answer, setAnswer ] = useState< Problem[] | 'failed' >();
	const hasAnswer = !! answer;

	useEffect( () => {
		let isWanted = true;
		const ask = () =>
			apiFetch< ServerProblem[] >( {
				path: '/ashlar/v1/checks',
				method: 'POST',
				data: {
					content: select( editorStore ).getEditedPostContent(),
					post_type: select( editorStore ).getCurrentPostType(),
				},
			} ).then(
				( found ) =>
					isWanted &&
					setAnswer(
						found.map( ( problem ) => ( {
							...problem,
							clientId: clientIdAt( problem.path ),
						} ) )
					),
				() => isWanted && setAnswer( 'failed' )
			);
		const timer = setTimeout( ask, hasAnswer ? 1000 : 0 );
		return () => {
			isWanted = false;
			clearTimeout( timer );
		};
		// eslint-disable-next-line react-hooks/exhaustive-deps -- An answer is no reason to ask again.
	}, [ blocks ] );

	const known = new Set( problems.map( keyOf ) );
	const more = Array.isArray( answer )
		? answer.filter( ( problem ) => ! known.has( keyOf( problem ) ) )
		: [];
	return {
		problems: [ ...problems, ...more ],
		isWaiting: ! answer,
		hasFailed: answer === 'failed',
	};
}
