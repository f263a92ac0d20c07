import {
	createContext,
	memo,
	useContext,
	useEffect,
	useRef,
	useState,
} from '@wordpress/element';
import type { ReactNode } from 'react';
import { isClearAbove, type Shape } from '../grid/shape';

/** Even, so that every group starts with the same stripe. */
const GROUP_SIZE = 20;

/**
 * Cuts the body into groups of rows, never through a merged cell. As on the page, a subheading starts one.
 *
 * @param shape The table's shape.
 * @param from  The body's first row.
 * @param to    The first row after it.
 * @param subheadings The rows that are subheadings.
 */
export function groupRows(
	shape: Shape,
	from: number,
	to: number,
	subheadings: Set< number >
): [ number, number ][] {
	const groups: [ number, number ][] = [];
	for ( let start = from; start < to; ) {
		let end = start + 1;
		const isFull = () =>
			end - start >= GROUP_SIZE &&
			( end - start ) % 2 === 0 &&
			isClearAbove( shape, end );
		while ( end < to && ! subheadings.has( end ) && ! isFull() ) {
			end++;
		}
		groups.push( [ start, end ] );
		start = end;
	}
	return groups;
}

/** Draws the rows from one up to another. It changes with every keystroke, so only drawn groups read it. */
export const DrawContext = createContext<
	( from: number, to: number ) => ReactNode
>( () => null );

function Drawn( { from, to }: Pick< Props, 'from' | 'to' > ) {
	return useContext( DrawContext )( from, to );
}

interface Props {
	from: number;
	to: number;
	columns: number;
	/** Draws the rows even while they are out of view. */
	isPinned: boolean;
}

// Rows that are drawn only near the viewport. Elsewhere an empty row of their height stands in.
export const RowGroup = memo( function MemoRowGroup( {
	from,
	to,
	columns,
	isPinned,
}: Props ) {
	const ref = useRef< HTMLTableSectionElement >( null );
	const [ isNear, setIsNear ] = useState( false );
	const [ height, setHeight ] = useState< number >();

	useEffect( () => {
		const group = ref.current;
		if ( ! group ) {
			return;
		}
		const observer = new IntersectionObserver(
			( entries ) => {
				const entry = entries.at( -1 );
				setIsNear( !! entry?.isIntersecting );
				setHeight( entry?.boundingClientRect.height );
			},
			// The margin counts only if the canvas's own document is the root.
			{ root: group.ownerDocument, rootMargin: '300px 0px' }
		);
		observer.observe( group );
		return () => observer.disconnect();
	}, [] );

	return (
		<tbody ref={ ref }>
			{ isPinned || isNear ? (
				<Drawn from={ from } to={ to } />
			) : (
				<tr className="ashlar-table-gap" aria-hidden>
					<td
						colSpan={ columns }
						style={ {
							height:
								height ||
								`calc(${ to - from } * (1lh + 1em + 1px))`,
						} }
					/>
				</tr>
			) }
		</tbody>
	);
} );
