import type { StoredRow } from '../grid/shape';
import type { Section, SourceTable } from '../grid/source';
import { cleanCell } from './clean-cell';
import { listsAsLines } from './list-lines';
import { lookReader } from './read-look';
import { styleReader } from './style-reader';

/**
 * Parses HTML without running or loading anything in it.
 *
 * @param html The HTML. Excel can leave the `<table>` out, and the parser would then drop the rows.
 */
export function parse( html: string ): Document {
	const isBare = /<tr[\s>]/i.test( html ) && ! /<table[\s>]/i.test( html );
	return new DOMParser().parseFromString(
		isBare ? `<table>${ html }</table>` : html,
		'text/html'
	);
}

const isHeaderRow = ( row: HTMLTableRowElement ) =>
	!! row.querySelector( ':scope > th' ) &&
	[ ...row.cells ].every(
		( cell ) => cell.localName === 'th' || ! cell.textContent?.trim()
	);

/**
 * Finds the table in HTML that is one table and nothing else.
 *
 * @param html The HTML.
 * @return Nothing if there is no table, more than one, or content that a table cannot hold.
 */
export function findOnlyTable( html: string ): HTMLTableElement | undefined {
	if ( ! /<tr[\s>]/i.test( html ) ) {
		return undefined;
	}
	const { body } = parse( html );
	const table = body.querySelector( 'table' );
	if (
		! table?.querySelector( 'td, th' ) ||
		body.querySelector( 'iframe, video, audio' )
	) {
		return undefined;
	}

	const rest = body.ownerDocument.createTreeWalker(
		body,
		NodeFilter.SHOW_ALL,
		( node ) =>
			node === table ||
			/^(STYLE|SCRIPT|TITLE|FIGCAPTION)$/.test( node.nodeName )
				? NodeFilter.FILTER_REJECT
				: NodeFilter.FILTER_ACCEPT
	);
	for ( let node = rest.nextNode(); node; node = rest.nextNode() ) {
		if (
			/^(IMG|TABLE)$/.test( node.nodeName ) ||
			( node.nodeType === node.TEXT_NODE && node.textContent?.trim() )
		) {
			return undefined;
		}
	}
	return table;
}

/**
 * Reads a table of a document that `parse` made.
 *
 * @param table The element.
 */
export function readHtmlTable( table: HTMLTableElement ): SourceTable {
	const styleOf = styleReader( table.ownerDocument );
	const lookOf = lookReader( table, styleOf );
	// The only cell of a footer becomes the note, which holds no list.
	const [ note, other ] = table.tFoot?.querySelectorAll( 'td, th' ) ?? [];
	const contentOf = ( cell: HTMLElement ) => {
		const content = cleanCell( cell, styleOf );
		return cell === note && ! other ? listsAsLines( content ) : content;
	};
	const readRow = ( row: HTMLTableRowElement ): StoredRow => ( {
		cells: [ ...row.cells ].map( ( cell ) => ( {
			content: contentOf( cell ),
			...lookOf( cell ),
			colspan: cell.getAttribute( 'colspan' ) ?? undefined,
			rowspan: cell.getAttribute( 'rowspan' ) ?? undefined,
		} ) ),
	} );
	const groups = ( tag: string ) =>
		[
			...table.querySelectorAll< HTMLTableSectionElement >(
				`:scope > ${ tag }`
			),
		].map( ( group ) => [ ...group.rows ] );
	const read = ( tag: string ): Section =>
		groups( tag ).map( ( rows ) => rows.map( readRow ) );

	// Without a <thead>, leading rows of <th> are the header.
	const body = groups( 'tbody' ).flat();
	const leadingHeaders = table.tHead
		? 0
		: Math.max(
				0,
				body.findIndex( ( row ) => ! isHeaderRow( row ) )
			);
	const firstCells = body
		.slice( leadingHeaders )
		.map( ( row ) => row.cells[ 0 ] );

	const captions = [
		table.caption,
		...table.ownerDocument.querySelectorAll< HTMLElement >(
			'figcaption:not(table *)'
		),
	];
	return {
		caption: captions
			.flatMap(
				( caption ) =>
					( caption &&
						listsAsLines( cleanCell( caption, styleOf ) ) ) ||
					[]
			)
			.join( '<br>' ),
		head: read( 'thead' ),
		body: read( 'tbody' ),
		foot: read( 'tfoot' ),
		leadingHeaders,
		hasRowHeaders:
			firstCells.filter( ( cell ) => cell?.localName === 'th' ).length *
				2 >=
			Math.max( 1, firstCells.length ),
	};
}
