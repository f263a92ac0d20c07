import { speak } from '@wordpress/a11y';
import { useEvent } from '@wordpress/compose';
import { useCallback, useMemo, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { RefObject } from 'react';
import { useErrorNotice } from '../../../common/editing/use-error-notice';
import type { Attributes } from '../attributes';
import type { Table } from '../grid/grid';
import { subheadingsOf } from '../grid/headers';
import { TooManyCells } from '../grid/shape';
import { measure, readTable, sectionsOf, writeTable } from '../grid/stored';
import { attributesFor, type SourceTable } from '../grid/source';
import { isSource } from '../source/lock';
import { tooManyCells } from '../messages';
import { useChanges } from './use-changes';
import { useSelection, type Selection } from './use-selection';

export interface Operation {
	change: ( table: Table ) => Table;
	/** What screen readers are told. */
	announce: string;
	/** Settings that change with it. */
	settings?: Partial< Attributes >;
	/** What is selected afterwards. */
	select?: Selection;
	/** Leaves the focus in the control, which stays open. */
	keepsFocus?: boolean;
	/** Operations of one series, such as the steps of a drag, make one undo step together. */
	series?: string;
}

// New data says nothing against row headers or a note that the author has set up.
const keptBy = (
	{ hasRowHeaders, hasFooter, footerType }: Attributes,
	source: SourceTable
) => ( {
	...( hasRowHeaders && { hasRowHeaders } ),
	...( hasFooter &&
		footerType === 'note' &&
		! source.foot?.length && { hasFooter } ),
} );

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
	const subheadings = subheadingsOf( attributes );
	const { selection, select, followFocus } = useSelection(
		attributes.rows,
		rootRef
	);
	const { commit, type } = useChanges( attributes, setAttributes );
	const isLinked = isSource( attributes.source ) && shape.width > 0;
	const showError = useErrorNotice();

	// No event, since the toolbar reads it while it renders.
	const attributesRef = useRef( attributes );
	attributesRef.current = attributes;
	const getAttributes = useCallback( () => attributesRef.current, [] );
	function apply(
		change: () => Partial< Attributes >,
		operation: Omit< Operation, 'change' >
	) {
		try {
			if ( ! commit( change(), operation.series ) ) {
				return;
			}
		} catch ( error ) {
			if ( ! ( error instanceof TooManyCells ) ) {
				throw error;
			}
			showError( tooManyCells() );
			return;
		}
		select(
			operation.select ?? selection.wanted,
			operation.keepsFocus ? undefined : 'end'
		);
		speak( operation.announce );
	}

	const run = useEvent( ( operation: Operation ) => {
		const before = readTable( attributes );
		apply(
			() => ( {
				...writeTable( operation.change( before ), before ),
				...operation.settings,
			} ),
			operation
		);
	} );
	const replace = useEvent( ( source: SourceTable ) =>
		apply(
			() => ( {
				...attributesFor( source ),
				...keptBy( attributes, source ),
			} ),
			{
				announce: __( 'Table inserted.', 'ashlar-blocks' ),
				select: { anchor: { row: 0, column: 0 } },
			}
		)
	);

	return useMemo(
		() => ( {
			rootRef,
			isLinked,
			shape,
			bodyStart,
			footStart,
			subheadings,
			selection,
			select,
			followFocus,
			getAttributes,
			setAttributes,
			commit,
			type,
			run,
			replace,
		} ),
		[
			rootRef,
			isLinked,
			shape,
			bodyStart,
			footStart,
			subheadings,
			selection,
			select,
			followFocus,
			getAttributes,
			setAttributes,
			commit,
			type,
			run,
			replace,
		]
	);
}

export type TableEditor = ReturnType< typeof useTableEditor >;
