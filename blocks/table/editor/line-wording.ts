import { __, _n } from '@wordpress/i18n';
import type { Axis } from '../grid/lines';

export const lineWording = ( axis: Axis, count: number ) =>
	axis === 'row'
		? {
				select: _n(
					'Select row',
					'Select rows',
					count,
					'ashlar-blocks'
				),
				add: __( 'Add row', 'ashlar-blocks' ),
				before: __( 'Insert row before', 'ashlar-blocks' ),
				after: __( 'Insert row after', 'ashlar-blocks' ),
				inserted: __( 'Row inserted.', 'ashlar-blocks' ),
				duplicate: _n(
					'Duplicate row',
					'Duplicate rows',
					count,
					'ashlar-blocks'
				),
				duplicated: _n(
					'Row duplicated.',
					'Rows duplicated.',
					count,
					'ashlar-blocks'
				),
				back: _n(
					'Move row up',
					'Move rows up',
					count,
					'ashlar-blocks'
				),
				on: _n(
					'Move row down',
					'Move rows down',
					count,
					'ashlar-blocks'
				),
				moved: _n(
					'Row moved.',
					'Rows moved.',
					count,
					'ashlar-blocks'
				),
				remove: _n(
					'Delete row',
					'Delete rows',
					count,
					'ashlar-blocks'
				),
				removed: _n(
					'Row deleted.',
					'Rows deleted.',
					count,
					'ashlar-blocks'
				),
			}
		: {
				select: _n(
					'Select column',
					'Select columns',
					count,
					'ashlar-blocks'
				),
				add: __( 'Add column', 'ashlar-blocks' ),
				before: __( 'Insert column before', 'ashlar-blocks' ),
				after: __( 'Insert column after', 'ashlar-blocks' ),
				inserted: __( 'Column inserted.', 'ashlar-blocks' ),
				duplicate: _n(
					'Duplicate column',
					'Duplicate columns',
					count,
					'ashlar-blocks'
				),
				duplicated: _n(
					'Column duplicated.',
					'Columns duplicated.',
					count,
					'ashlar-blocks'
				),
				back: _n(
					'Move column earlier',
					'Move columns earlier',
					count,
					'ashlar-blocks'
				),
				on: _n(
					'Move column later',
					'Move columns later',
					count,
					'ashlar-blocks'
				),
				moved: _n(
					'Column moved.',
					'Columns moved.',
					count,
					'ashlar-blocks'
				),
				remove: _n(
					'Delete column',
					'Delete columns',
					count,
					'ashlar-blocks'
				),
				removed: _n(
					'Column deleted.',
					'Columns deleted.',
					count,
					'ashlar-blocks'
				),
			};
