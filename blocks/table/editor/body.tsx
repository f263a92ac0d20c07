// A long table's body. Only the groups of rows near the viewport are drawn, and one empty row stands
// in for all that lie between them: each element would cost layout at every keystroke.
import {
	createContext,
	memo,
	useContext,
	useMemo,
	useState,
} from '@wordpress/element';
import type { ReactNode } from 'react';
import { groupRows } from '../grid/groups';
import type { Shape } from '../grid/shape';
import { useNearness } from './use-nearness';

/** Up to this many rows are all drawn, so that the browser's search and screen readers find them. */
const ALWAYS_DRAWN = 100;

/** Draws the rows from one up to another. It changes with every keystroke, so only drawn groups read it. */
export const DrawContext = createContext<
	( from: number, to: number ) => ReactNode
>( () => null );

interface Group {
	index: number;
	rows: number;
	/** In pixels, if it has been drawn. */
	height?: number;
}

function Drawn( {
	from,
	to,
	onChange,
}: {
	from: number;
	to: number;
	onChange: ( entry: IntersectionObserverEntry ) => void;
} ) {
	return (
		<tbody ref={ useNearness( onChange ) }>
			{ useContext( DrawContext )( from, to ) }
		</tbody>
	);
}

function Gap( {
	groups,
	columns,
	onNear,
}: {
	groups: Group[];
	columns: number;
	onNear: ( groups: Group[] ) => void;
} ) {
	const known = groups.reduce( ( sum, { height = 0 } ) => sum + height, 0 );
	const unknown = groups.reduce(
		( sum, { rows, height } ) => sum + ( height ? 0 : rows ),
		0
	);
	const ref = useNearness(
		( {
			isIntersecting,
			intersectionRect: near,
			boundingClientRect: all,
		} ) => {
			if ( isIntersecting ) {
				let bottom = all.top;
				onNear(
					groups.filter( ( { rows, height }, index ) => {
						const top = bottom;
						bottom +=
							height ||
							( rows * ( all.height - known ) ) / unknown;
						return (
							top <= near.bottom &&
							( bottom >= near.top ||
								index === groups.length - 1 )
						);
					} )
				);
			}
		},
		`${ groups[ 0 ]?.index },${ groups.length }`
	);
	return (
		<tbody ref={ ref }>
			<tr className="ashlar-table-gap" aria-hidden>
				<td
					colSpan={ columns }
					style={ {
						height: `calc(${ known }px + ${ unknown } * (1lh + 1em + 1px))`,
					} }
				/>
			</tr>
		</tbody>
	);
}

interface Props {
	shape: Shape;
	bodyStart: number;
	footStart: number;
	subheadings: Set< number >;
	/** Rows that are drawn even while they are out of view, with commas between. */
	pinned: string;
}

export const Body = memo( function MemoBody( {
	shape,
	bodyStart,
	footStart,
	subheadings,
	pinned,
}: Props ) {
	const ranges = useMemo(
		() => groupRows( shape, bodyStart, footStart, subheadings ),
		[ shape, bodyStart, footStart, subheadings ]
	);
	// For each group that has been drawn: true while it is near, and else the height that it had.
	const [ seen, setSeen ] = useState< Record< number, true | number > >( {} );
	const pinnedRows = pinned.split( ',' ).map( Number );

	const parts: ReactNode[] = [];
	let gap: Group[] = [];
	function endGap( key: string ) {
		if ( gap.length ) {
			parts.push(
				<Gap
					key={ key }
					groups={ gap }
					columns={ shape.width }
					onNear={ ( groups ) =>
						setSeen( ( old ) => ( {
							...old,
							...Object.fromEntries(
								groups.map( ( { index } ) => [ index, true ] )
							),
						} ) )
					}
				/>
			);
			gap = [];
		}
	}

	ranges.forEach( ( [ from, to ], index ) => {
		const state = seen[ index ];
		if (
			state !== true &&
			shape.height > ALWAYS_DRAWN &&
			! pinnedRows.some( ( row ) => from <= row && row < to )
		) {
			gap.push( { index, rows: to - from, height: state } );
			return;
		}
		endGap( `before-${ index }` );
		parts.push(
			<Drawn
				key={ index }
				from={ from }
				to={ to }
				onChange={ ( { isIntersecting, boundingClientRect } ) =>
					setSeen( ( old ) => ( {
						...old,
						[ index ]: isIntersecting || boundingClientRect.height,
					} ) )
				}
			/>
		);
	} );
	endGap( 'last' );
	return parts;
} );
