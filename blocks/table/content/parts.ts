// A cell's content is rich text between which lists may stand. Rich text cannot hold a list, so each
// item, and each run of text beside the lists, is a part that is edited by itself.
import { parse } from './dom';

export type ListType = 'ul' | 'ol';

export interface Part {
	html: string;
	/** Makes it an item. */
	list?: ListType;
}

const isBare = ( node: Node, name: RegExp ): node is Element =>
	node instanceof Element &&
	name.test( node.nodeName ) &&
	! node.attributes.length;

const isSpace = ( node: Node ) => node instanceof Text && ! node.data.trim();

// A list that we could not write back as it is, such as a nested one, stays in the text around it.
const isOurList = ( node: Node ): node is Element =>
	isBare( node, /^[OU]L$/ ) &&
	!! node.firstElementChild &&
	! node.querySelector( 'ul, ol' ) &&
	[ ...node.childNodes ].every(
		( child ) => isSpace( child ) || isBare( child, /^LI$/ )
	);

/**
 * Cuts content into its parts. There is at least one.
 *
 * @param content The content.
 */
export function toParts( content: string ): Part[] {
	const nodes = /<[ou]l>/.test( content )
		? [ ...parse( content ).childNodes ]
		: [];
	if ( ! nodes.some( isOurList ) ) {
		return [ { html: content } ];
	}
	const parts: Part[] = [];
	const run = parse( '' );
	const endRun = () => {
		if ( ! [ ...run.childNodes ].every( isSpace ) ) {
			parts.push( { html: run.innerHTML.replace( /<br>$/, '' ) } );
		}
		run.replaceChildren();
	};
	for ( const node of nodes ) {
		if ( isOurList( node ) ) {
			endRun();
			const list = node.nodeName === 'OL' ? 'ol' : 'ul';
			for ( const item of node.children ) {
				parts.push( { html: item.innerHTML, list } );
			}
		} else {
			run.append( node );
		}
	}
	endRun();
	return parts;
}

/**
 * Puts together the neighbors that are items of one list, or lines of one text.
 *
 * @param parts The parts.
 */
export function groupParts< Item extends Pick< Part, 'list' > >(
	parts: Item[]
): { list?: ListType; items: Item[] }[] {
	const groups: { list?: ListType; items: Item[] }[] = [];
	for ( const part of parts ) {
		const last = groups.at( -1 );
		if ( last && last.list === part.list ) {
			last.items.push( part );
		} else {
			groups.push( { list: part.list, items: [ part ] } );
		}
	}
	return groups;
}

export function fromParts( parts: Part[] ): string {
	const groups = groupParts( parts );
	return groups
		.map( ( { list, items } ) => {
			const lines = items.map( ( { html } ) => html );
			if ( list ) {
				return `<${ list }><li>${ lines.join( '</li><li>' ) }</li></${ list }>`;
			}
			const text = lines.join( '<br>' );
			// Beside a list, an empty last line exists only if a break ends it.
			return groups.length > 1 && /^[ \t\n]*$|<br>$/.test( text )
				? `${ text }<br>`
				: text;
		} )
		.join( '' );
}

export const mapParts = (
	content: string,
	change: ( html: string ) => string
): string =>
	fromParts(
		toParts( content ).map( ( part ) => ( {
			...part,
			html: change( part.html ),
		} ) )
	);
