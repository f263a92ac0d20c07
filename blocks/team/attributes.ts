import { lookSize } from '../../common/attributes/look';
import { columnsStyle } from '../../common/controls/columns';
import { portraitShapeIn } from '../../common/portrait/shape';

export type Attributes = {
	columns: number;
	/** At this many members no more can be added. */
	maxMembers?: number;
	/** Holds the looks `portraitShape`, `portraitSize` and `linkIcons`, for all members. */
	style?: unknown;
};

export function rootProps( { columns, style }: Attributes ) {
	const shape = portraitShapeIn( style );
	return {
		style: {
			...columnsStyle( columns ),
			'--ashlar-portrait-size': lookSize( style, 'portraitSize' ),
		},
		...( shape && { className: `has-${ shape }-portraits` } ),
	};
}
