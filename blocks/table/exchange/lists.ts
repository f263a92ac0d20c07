// Lists that are not written as lists: Word's paragraphs, and lines with a bullet or a number.

/** A dash before a digit is a minus. Ticks and boxes say something, so they are no bullets. */
const BULLET =
	/^\s*([•·‣⁃∙■□▪▫○●◦❖➢\uf000-\uf0ff]|[-–*](?![ \t]*\d)|[o§Ø](?=\t))[ \t]+/;
const NUMBER = /^\s*(\d+)[.)][ \t]+/;

/**
 * Joins lines of rich text, and makes lists of those that have bullets or count from one.
 *
 * @param lines The lines.
 */
export function joinAsLists( lines: string[] ): string {
	const runs: { list?: string; lines: string[] }[] = [];
	for ( const line of lines ) {
		const last = runs.at( -1 );
		const number = Number( NUMBER.exec( line )?.[ 1 ] );
		const isNext = last?.list === 'ol' && number === last.lines.length + 1;
		const numbered = isNext || number === 1 ? 'ol' : undefined;
		const list = BULLET.test( line ) ? 'ul' : numbered;
		if ( last && last.list === list && number !== 1 ) {
			last.lines.push( line );
		} else {
			runs.push( { list, lines: [ line ] } );
		}
	}
	return runs
		.map( ( { list, lines: items } ) => {
			// One such line is more likely a date or a remark, unless a tab follows its bullet.
			const isList =
				list &&
				( items.length > 1 || /^\s*\D\t/.test( items[ 0 ] ?? '' ) );
			const marker = list === 'ul' ? BULLET : NUMBER;
			return isList
				? `<${ list }>${ items.map( ( item ) => `<li>${ item.replace( marker, '' ) }</li>` ).join( '' ) }</${ list }>`
				: items.join( '<br>' );
		} )
		.join( '<br>' )
		.replace( /(?<=<\/[ou]l>)<br>/g, '' );
}

const styleText = ( element: Element ) => element.getAttribute( 'style' ) ?? '';

function wordItem( element: Element | null ) {
	const [ , list, level ] =
		/mso-list:\s*(l\d+)\s+level(\d+)/i.exec(
			element?.localName === 'p' ? styleText( element ) : ''
		) ?? [];
	if ( ! element || ! list ) {
		return undefined;
	}
	const marker = [ ...element.querySelectorAll( 'span' ) ].find( ( span ) =>
		/mso-list:\s*ignore/i.test( styleText( span ) )
	);
	return { element, marker, list, level };
}

/**
 * Makes lists of the paragraphs that Word copies in their place.
 *
 * @param body The copy, which is changed.
 */
export function joinWordLists( body: HTMLElement ): void {
	const runs: NonNullable< ReturnType< typeof wordItem > >[][] = [];
	for ( const paragraph of body.querySelectorAll( 'p' ) ) {
		const item = wordItem( paragraph );
		const run = runs.at( -1 ) ?? [];
		if ( ! item ) {
			continue;
		}
		if (
			run.at( -1 )?.element === paragraph.previousElementSibling &&
			( item.list === run[ 0 ]?.list || item.level !== '1' )
		) {
			run.push( item );
		} else {
			runs.push( [ item ] );
		}
	}

	for ( const run of runs ) {
		const first = run[ 0 ]?.marker?.textContent?.trim() ?? '';
		const isNumbered = /\d|\w[.)]/.test( first );
		// Word also numbers the rows of a table this way, one paragraph to a cell.
		if (
			isNumbered &&
			! ( run[ 1 ] && /^\(?[1ai][.)]?$/i.test( first ) )
		) {
			continue;
		}
		const list = body.ownerDocument.createElement(
			isNumbered ? 'ol' : 'ul'
		);
		run[ 0 ]?.element.before( list );
		for ( const { element, marker } of run ) {
			marker?.remove();
			list.appendChild( body.ownerDocument.createElement( 'li' ) ).append(
				element
			);
		}
	}
}
