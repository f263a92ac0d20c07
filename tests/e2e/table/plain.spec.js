// The server searches plain HTML for its tags, and walks any other with the HTML API. A comment
// makes HTML not plain and changes nothing else, so each table is rendered with one and without.
import { readdirSync, readFileSync } from 'node:fs';
import { block } from '../../support/markup';
import { TABLE } from '../../support/table';
import { expect, test } from '../../support/test';

const COMMENT = '<!---->';
const FIXTURES = 'tests/fixtures/table';

const CONTENTS = [
	'',
	'Slate',
	'0',
	'Öl  €',
	'a &amp;amp; b &lt;td&gt; "c" \'d\' >',
	'$0 \\1 id role="x"',
	'long '.repeat( 50 ),
	'<strong>Cut</strong><br>rough',
	'<ul><li>One</li><li>Two</li></ul>',
	'<img src="/a.png" alt="A > B">',
	'Price<sup data-fn="a" class="fn"><a href="#a" id="a-link">1</a></sup>',
	'<a href="https://example.com/">Safe</a>',
	'<a href="java&#115;cript:alert(1)">Unsafe</a>',
	'<span class="ashlar-yes">✓</span>',
	'<span class="ashlar-no">✗</span>',
	'[table_placeholder] Width',
];

// What the editor never writes. Those of the first kind leave the HTML plain.
const TAGS = [
	...[ 'td', 'th', 'tr', 'thead', 'tbody', 'tfoot', 'table' ].flatMap(
		( name ) => [ `<${ name }>`, `</${ name }>`, `<${ name }/>` ]
	),
	'<th scope="col">',
	'<th scope="rowgroup">',
	'<th rowspan="3" colspan="2">',
	'<td rowspan="99999999999999999999">',
	'<td colspan="&#50;" colspan="3">',
	'<td colspan rowspan="-1" scope>',
	'<th colspan="1001">',
	'<td  title="> role=" >',
	'<td role="button" headers="x">',
	'<th id data-label="x">',
	'<tr role="none">',
	'<tr class="is-subheading">',
	'<tr class="wp-block-ashlar-table__note">',
	'<track><tdx><thx>',
	'<table><tbody><tr><td>In</td></tr></tbody></table>',
	'<sup data-fn="open">',
	'<b data-editor-only>',
	'<td data-editor-only="">Gone</td>',
	'<a href="data:x" href="/">',
	'<span class="ashlar-&#121;es" role="x">',
];
const ODDITIES = [
	...'<>"\'=/ \n\0',
	'<TD>',
	'<TH SCOPE="col">',
	'<td\ncolspan="2">',
	'<td colspan=2>',
	"<td title='<td>'>",
	'<td title="<td>">',
	'<td title="a"colspan="2">',
	'<td ROLE="x">',
	'</td x="<td>">',
	'<!-- <td> -->',
	'<!--',
	'<?td <td>',
	'<![CDATA[<td>]]>',
	'<A HREF="javascript:x">',
	"<a href='javascript:x'>",
	'<i DATA-EDITOR-ONLY>x</i>',
	...'iframe noembed noframes script style textarea title xmp'
		.split( ' ' )
		.map( ( name ) => `<${ name }><td><tr></${ name }>` ),
];

// Park and Miller's generator.
function dice( seed ) {
	let state = seed;
	const below = ( limit ) => {
		state = ( state * 48271 ) % 2147483647;
		return Math.floor( ( state / 2147483647 ) * limit );
	};
	return {
		below,
		oneIn: ( odds ) => below( odds ) === 0,
		pick: ( list ) => list[ below( list.length ) ],
	};
}

// The attributes of a table with any of what the editor can give one.
function anyTable( { below, oneIn, pick } ) {
	// Some are longer than a slice.
	const height = oneIn( 10 ) ? 100 : 2 + below( 8 );
	const width = 1 + below( 5 );
	const freeFrom = Array( width ).fill( 0 );
	const rows = Array.from( { length: height }, ( _, row ) => {
		const isSubheading = oneIn( 7 );
		const cells = [];
		for ( let left = 0; left < width; left++ ) {
			if ( freeFrom[ left ] > row ) {
				continue;
			}
			let right = left + 1;
			while (
				freeFrom[ right ] <= row &&
				( isSubheading ? row % 2 : oneIn( 6 ) )
			) {
				right++;
			}
			const rowspan = ! isSubheading && oneIn( 6 ) ? 2 + below( 2 ) : 1;
			freeFrom.fill( row + rowspan, left, right );
			cells.push( {
				content: pick( CONTENTS ),
				colspan: String( right - left ),
				rowspan: String( rowspan ),
				header: isSubheading || oneIn( 10 ) ? 'true' : undefined,
				align: oneIn( 5 ) ? 'right' : undefined,
				background: oneIn( 9 ) ? '#ffee00' : undefined,
			} );
		}
		return { cells };
	} );
	return {
		rows,
		caption: pick( CONTENTS ),
		hasCaption: oneIn( 2 ),
		hasColumnHeaders: ! oneIn( 6 ),
		headerRows: 1 + below( 3 ),
		hasRowHeaders: oneIn( 2 ),
		hasFooter: oneIn( 2 ),
		footerType: pick( [ 'rows', 'note' ] ),
		note: pick( CONTENTS ),
		columnWidths: oneIn( 4 ) ? [ '30%' ] : undefined,
		isStacked: ! oneIn( 4 ),
	};
}

function mutate( html, { below, oneIn, pick } ) {
	const at = below( html.length );
	const start = Math.max( 0, html.indexOf( '<', at ) );
	const end = html.indexOf( '>', start ) + 1;
	const splice = ( from, to, text ) =>
		( html.slice( 0, from ) + text + html.slice( to ) ).toWellFormed();
	if ( ! oneIn( 4 ) ) {
		return splice(
			start,
			pick( [ start, end ] ),
			oneIn( 5 ) ? '' : pick( TAGS )
		);
	}
	return oneIn( 2 )
		? splice( start, start, pick( ODDITIES ) )
		: splice( at, at + below( 4 ), pick( ODDITIES ) );
}

const htmlOf = ( markup ) => markup.replace( /<!-- \/?wp:.*?-->/g, '' ).trim();

// Renders each table both ways, and expects one result. Gives those results, and how many took the quick way.
async function compare( site, tables ) {
	const results = await site.php(
		`$render = function ( $markup ) {
			$before = (int) wp_unique_id();
			// Ids count on through the request.
			return preg_replace_callback( '/(ashlar-(?:table|caption)-)(\\d+)/', fn ( $id ) => $id[1] . ( $id[2] - $before ), do_blocks( $markup ) );
		};
		return array_map( fn ( $table ) => array(
			'searched' => $render( $table['plain'] ),
			'walked'   => $render( $table['other'] ),
			'quick'    => array_map( 'Ashlar\\Table\\PlainDescriptions::can_add', $table['htmls'] ),
		), $args );`,
		tables.map( ( { html, isStacked } ) => ( {
			plain: block( TABLE, html, { isStacked } ),
			other: block( TABLE, COMMENT + html, { isStacked } ),
			htmls: [ html, COMMENT + html ],
		} ) )
	);
	results.forEach( ( { searched, walked, quick }, index ) => {
		if ( COMMENT + searched !== walked ) {
			expect( COMMENT + searched, tables[ index ].html ).toBe( walked );
		}
		expect( quick[ 1 ] ).toBe( false );
	} );
	return {
		all: results.map( ( { searched } ) => searched ).join( '' ),
		quick: results.filter( ( { quick } ) => quick[ 0 ] ).length,
	};
}

async function savedTables( editor, random, count ) {
	const tables = Array.from( { length: count }, () => anyTable( random ) );
	const markups = await editor.page.evaluate(
		( { name, json } ) =>
			JSON.parse( json ).map( ( attributes ) =>
				wp.blocks.serialize( [
					wp.blocks.createBlock( name, attributes ),
				] )
			),
		{ name: TABLE, json: JSON.stringify( tables ) }
	);
	return markups.map( ( markup, index ) => ( {
		html: htmlOf( markup ),
		isStacked: tables[ index ].isStacked,
	} ) );
}

test( 'what the editor saves takes the quick way, to the same result @essential', async ( {
	editor,
	site,
} ) => {
	const tables = [
		...( await savedTables( editor, dice( 20_240_229 ), 200 ) ),
		...readdirSync( FIXTURES )
			.filter( ( file ) => file.endsWith( '.html' ) )
			.map( ( file ) => ( {
				html: htmlOf(
					readFileSync( `${ FIXTURES }/${ file }`, 'utf8' )
				),
				isStacked: true,
			} ) ),
	];
	const { all, quick } = await compare( site, tables );
	expect( quick ).toBe( tables.length );
	for ( const sign of [
		' data-label="',
		' headers="',
		'role="rowheader"',
		'scope="rowgroup"',
		'aria-label="Yes"',
		'__note',
	] ) {
		expect( all.includes( sign ), sign ).toBe( true );
	}
	expect( all.match( /data-editor-only|cript:/ ) ).toBeNull();
} );

test( 'a table that has been tampered with comes out the same either way @essential', async ( {
	editor,
	site,
} ) => {
	const random = dice( 19_991_231 );
	const tables = ( await savedTables( editor, random, 120 ) ).flatMap(
		( { html, isStacked } ) =>
			Array.from( { length: html.length > 8000 ? 2 : 10 }, () => {
				let changed = html;
				for ( let left = 1 + random.below( 4 ); left; left-- ) {
					changed = mutate( changed, random );
				}
				return { html: changed, isStacked };
			} )
	);
	const { quick } = await compare( site, tables );
	expect( quick ).toBeGreaterThan( tables.length / 4 );
	expect( quick ).toBeLessThan( tables.length * 0.75 );
} );
