import {
	createBlock,
	getBlockContent,
	type Block,
	type Transforms,
} from '@wordpress/blocks';
import clsx from 'clsx';
import { sharedSupports } from '../../common/transforms/shared-supports';
import {
	readClasses,
	writeClasses,
} from '../../common/attributes/class-options';
import { LOOK_CLASSES, lookClasses } from '../../common/table/look';
import { isBlank } from '../../common/text/rich-text';
import type { RichTextContent } from '../../toolkit';
import type { Attributes } from './attributes';
import { coreContent, reportLosses } from './exchange/to-core';
import { scopesOf, subheadingsOf } from './grid/headers';
import { fits } from './grid/paste';
import type { StoredCell } from './grid/shape';
import { attributesFor, type SourceTable } from './grid/source';
import { measure, sectionsOf } from './grid/stored';
import { findOnlyTable, readHtmlTable } from './html/read-table';

type CoreCell = Omit< StoredCell, 'content' > & {
	content?: RichTextContent;
	tag?: string;
	scope?: string;
};
type CoreRows = { cells: CoreCell[] }[];
type CoreTable = {
	head: CoreRows;
	body: CoreRows;
	foot: CoreRows;
	caption?: RichTextContent;
	hasFixedLayout?: boolean;
	className?: string;
	ashlarMinCellWidth?: string;
};

const NO_LOOK = readClasses( '', LOOK_CLASSES );

function readCoreTable( {
	head,
	body,
	foot,
	caption,
}: CoreTable ): SourceTable {
	const section = ( rows: CoreRows ) => [
		rows.map( ( row ) => ( {
			cells: row.cells.map(
				( { content, align, colspan, rowspan } ) => ( {
					content: String( content ?? '' ),
					align,
					colspan,
					rowspan,
				} )
			),
		} ) ),
	];
	return {
		caption: String( caption ?? '' ),
		head: section( head ),
		body: section( body ),
		foot: section( foot ),
		hasRowHeaders:
			body.filter( ( row ) => row.cells[ 0 ]?.tag === 'th' ).length * 2 >=
			Math.max( 1, body.length ),
	};
}

const fromCoreTable = ( source: CoreTable ) =>
	createBlock( 'ashlar/table', {
		...sharedSupports( source ),
		...attributesFor( readCoreTable( source ) ),
		// Core's table keeps our options as classes, and ours as attributes.
		...readClasses( source.className, LOOK_CLASSES ),
		minCellWidth: source.ashlarMinCellWidth,
		className: writeClasses( source.className, LOOK_CLASSES, NO_LOOK ),
		hasFixedLayout: !! source.hasFixedLayout,
	} );

function toCoreTable( attributes: Attributes ): Block {
	const { rows, shape } = measure( attributes.rows );
	const { bodyStart, footStart } = sectionsOf( attributes );
	const subheadings = subheadingsOf( attributes );
	const coreRows: CoreRows = rows.map( ( { cells }, top ) => {
		const scopes = scopesOf( cells, shape.areas[ top ] ?? [], {
			isInHead: top < bodyStart,
			isSubheading: subheadings.has( top ),
			hasRowHeaders: attributes.hasRowHeaders,
		} );
		return {
			cells: cells.map( ( cell, index ) => ( {
				content: coreContent( cell ),
				align: cell.align,
				colspan: cell.colspan,
				rowspan: cell.rowspan,
				tag: scopes[ index ] ? 'th' : 'td',
				// Core's Table has one body, all of which a `rowgroup` header would claim.
				scope: scopes[ index ] === 'rowgroup' ? 'col' : scopes[ index ],
			} ) ),
		};
	} );

	const foot = coreRows.slice( footStart );
	if (
		attributes.hasFooter &&
		attributes.footerType === 'note' &&
		! isBlank( attributes.note )
	) {
		foot.push( {
			cells: [
				{
					content: String( attributes.note ),
					tag: 'td',
					colspan: String( shape.width ),
				},
			],
		} );
	}
	const block = createBlock( 'core/table', {
		...sharedSupports( attributes ),
		caption: attributes.hasCaption ? attributes.caption : undefined,
		head: coreRows.slice( 0, bodyStart ),
		body: coreRows.slice( bodyStart, footStart ),
		foot,
		hasFixedLayout: attributes.hasFixedLayout,
		className:
			clsx( attributes.className, lookClasses( attributes ) ) ||
			undefined,
		ashlarMinCellWidth: attributes.minCellWidth,
	} );
	reportLosses( attributes, block );
	return block;
}

function readMarkupBlock( block: Block ): SourceTable | undefined {
	const html =
		block.name === 'core/missing'
			? block.attributes.originalUndelimitedContent
			: getBlockContent( block );
	const table = findOnlyTable( String( html ?? '' ) );
	return table && readHtmlTable( table );
}

// A transform has no way to refuse once it is chosen, so it is not offered for a table over the limit.
export const transforms: Transforms = {
	from: [
		{
			type: 'block',
			blocks: [ 'core/table' ],
			isMatch: ( source: CoreTable ) => fits( readCoreTable( source ) ),
			transform: fromCoreTable,
		},
		{
			type: 'block',
			blocks: [ 'core/html', 'core/freeform', 'core/missing' ],
			isMatch: ( attributes, block ) => fits( readMarkupBlock( block ) ),
			// Since 7.1 Custom HTML keeps its content outside its attributes, where `transform` cannot see it.
			__experimentalConvert: ( block ) =>
				createBlock(
					'ashlar/table',
					attributesFor( readMarkupBlock( block ) ?? { body: [] } )
				),
		},
	],
	to: [ { type: 'block', blocks: [ 'core/table' ], transform: toCoreTable } ],
};
