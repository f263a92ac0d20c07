import { speak } from '@wordpress/a11y';
import { useEvent } from '@wordpress/compose';
import { useMemo } from '@wordpress/element';
import type { RefObject } from 'react';
import { useErrorNotice } from '../../../toolkit/block/use-error-notice';
import { useUndoStep } from '../../../toolkit/block/use-undo-step';
import type { Attributes } from '../attributes';
import type { Table } from '../grid/grid';
import { TooManyCells, type Area } from '../grid/shape';
import {
	measure,
	readTable,
	sectionsOf,
	setContent,
	writeTable,
} from '../grid/stored';
import { tooManyCells } from '../messages';
import { useSelection, type Selection } from './use-selection';

export interface Operation {
	change: ( table: Table ) => Table;
	/** What screen readers are told. */
	announce: string;
	/** What is selected afterwards. */
	select?: Selection;
}

/**
 * What the table's controls work with. It stays the same object while the author types, so that
 * they need not render again.
 *
 * @param attributes    The block's attributes.
 * @param setAttributes Changes them.
 * @param rootRef       The block's element.
 */
export function useTableEditor(
	attributes: Attributes,
	setAttributes: ( change: Partial< Attributes > ) => void,
	rootRef: RefObject< HTMLElement >
) {
	const { shape } = measure( attributes.rows );
	const { bodyStart, footStart } = sectionsOf( attributes );
	const { selection, select } = useSelection( shape, rootRef );
	const commit = useUndoStep( setAttributes );
	const showError = useErrorNotice();

	const getAttributes = useEvent( () => attributes );
	const type = useEvent( ( area: Area, content: string ) =>
		setAttributes( { rows: setContent( attributes.rows, area, content ) } )
	);
	const run = useEvent( ( operation: Operation ) => {
		const before = readTable( attributes );
		try {
			commit( writeTable( operation.change( before ), before ) );
		} catch ( error ) {
			if ( ! ( error instanceof TooManyCells ) ) {
				throw error;
			}
			showError( tooManyCells() );
			return;
		}
		select(
			operation.select ?? {
				anchor: selection.anchor,
				end: selection.end,
			},
			'end'
		);
		speak( operation.announce );
	} );

	return useMemo(
		() => ( {
			shape,
			bodyStart,
			footStart,
			selection,
			select,
			getAttributes,
			setAttributes,
			commit,
			type,
			run,
		} ),
		[
			shape,
			bodyStart,
			footStart,
			selection,
			select,
			getAttributes,
			setAttributes,
			commit,
			type,
			run,
		]
	);
}

export type TableEditor = ReturnType< typeof useTableEditor >;
