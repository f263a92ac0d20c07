import { gpx, kmlWithFolders, type F, type Folder } from '@tmcw/togeojson';
import { isRecord } from '../../../common/attributes/with-defaults';
import { readFeature } from './read-geojson';
import { Refusal, type Found, type Reading } from './types';

const MARKUP =
	/<\/?(a|b|br|div|em|font|h\d|i|img|li|p|span|strong|table|u)\b[^<>]*>/i;

// A description in KML is HTML. A parsed document runs and loads nothing.
function textOf( description: string ): string {
	if ( ! MARKUP.test( description ) ) {
		return description;
	}
	const { body } = new DOMParser().parseFromString(
		description.replace( /\s+/g, ' ' ),
		'text/html'
	);
	body.querySelectorAll( 'script, style' ).forEach( ( one ) => one.remove() );
	body.querySelectorAll( 'br, p, div, li, tr, h1, h2, h3, h4' ).forEach(
		( one ) => {
			one.before( '\n' );
			one.after( '\n' );
		}
	);
	body.querySelectorAll( 'td, th' ).forEach( ( one ) => one.after( ' ' ) );
	return body.textContent.replace( /\s*\n\s*/g, '\n' ).trim();
}

// Google Earth and others use prefixes that they never declare.
function withPrefixes( text: string ): string {
	const missing = [ 'xsi', 'gx', 'atom', 'gpxx', 'gpxtpx' ].filter(
		( prefix ) => ! text.includes( `xmlns:${ prefix }` )
	);
	// The converter knows KML's elements only without a prefix.
	return text
		.replace( /(<\/?)kml:/g, '$1' )
		.replace(
			/<(kml|gpx)(?=[\s>])/,
			`<$1${ missing.map( ( prefix ) => ` xmlns:${ prefix }="urn:${ prefix }"` ).join( '' ) }`
		);
}

function parse( text: string ): Document {
	const xml = new DOMParser().parseFromString(
		withPrefixes( text ),
		'text/xml'
	);
	const error = xml.querySelector( 'parsererror' );
	if ( error ) {
		// Every browser names the line first.
		throw new Refusal(
			'damaged-xml',
			/(?:^|line\D*)(\d+)/i.exec( error.textContent )?.[ 1 ]
		);
	}
	return xml;
}

// The converter loses a line with spaces after its commas, and reads `11,2,47,1` as 11 and 2.
function tidyCoordinates( xml: Document ) {
	for ( const one of xml.querySelectorAll( 'coordinates' ) ) {
		one.textContent = one.textContent
			.replace( /\s+/g, ' ' )
			.replace( / ?, ?/g, ',' )
			.split( ' ' )
			// Four whole numbers or more can only be two with decimal commas, and a height.
			.map( ( position ) =>
				position.replace(
					/^(-?\d+),(\d+),(-?\d+),(\d+)(,-?\d+){0,2}$/,
					'$1.$2,$3.$4'
				)
			)
			.join( ' ' );
	}
}

function readKml( xml: Document ): Found[] {
	tidyCoordinates( xml );
	const found: { item: Found; folder?: string }[] = [];
	function visit( node: Folder | F, folder?: string ) {
		if ( node.type === 'folder' ) {
			const { name } = node.meta;
			node.children.forEach( ( child ) =>
				visit(
					child,
					typeof name === 'string' && name.trim()
						? name.trim()
						: folder
				)
			);
			return;
		}
		const given: unknown = node.properties?.description;
		const description = isRecord( given ) ? given.value : given;
		const properties = {
			...node.properties,
			description:
				typeof description === 'string' ? textOf( description ) : '',
		};
		found.push( { item: readFeature( { ...node, properties } ), folder } );
	}
	kmlWithFolders( xml ).children.forEach( ( child ) => visit( child ) );

	if (
		xml.querySelector( 'NetworkLink' ) &&
		! xml.querySelector( 'Placemark' )
	) {
		throw new Refusal( 'network-link' );
	}
	// One folder that holds everything sorts nothing.
	const hasCategories =
		new Set( found.map( ( { folder } ) => folder ) ).size > 1;
	return found.map( ( { item, folder } ) => ( {
		...item,
		category: item.category ?? ( hasCategories ? folder : undefined ),
	} ) );
}

// The converter passes over what has no position, so that is found here.
function readGpx( xml: Document, reading: Reading ): Found[] {
	const all = ( parent: Document | Element, name: string ) => [
		...parent.querySelectorAll( name ),
	];
	const isNowhere = ( point: Element ) =>
		[ 'lat', 'lon' ].some( ( name ) =>
			isNaN( parseFloat( point.getAttribute( name ) ?? '' ) )
		);
	// It would also read `47,5` as 47.
	for ( const point of all( xml, '[lat*=","], [lon*=","]' ) ) {
		[ 'lat', 'lon' ].forEach( ( name ) =>
			point.setAttribute(
				name,
				point.getAttribute( name )?.replace( ',', '.' ) ?? ''
			)
		);
	}
	const titleOf = ( one: Element ) =>
		[ ...one.children ]
			.find( ( { localName } ) => localName === 'name' )
			?.textContent.trim() ?? '';
	const isLong = ( line: Element ) =>
		all( line, 'trkpt, rtept' ).filter( ( point ) => ! isNowhere( point ) )
			.length > 1;
	if ( all( xml, 'trkpt, rtept' ).some( isNowhere ) ) {
		reading.warnings.push( 'lost-points' );
	}

	const found = gpx( xml ).features.map( readFeature );
	const fileName =
		xml.querySelector( 'metadata > name' )?.textContent.trim() ?? '';
	return [
		...found.map( ( item ) =>
			item.route?.length && ! item.title
				? { ...item, title: fileName }
				: item
		),
		...all( xml, 'wpt' )
			.filter( isNowhere )
			.map( ( one ): Found => ( {
				title: titleOf( one ),
				flaw: 'missing',
			} ) ),
		...all( xml, 'trk, rte' )
			.filter(
				( one ) =>
					! (
						one.localName === 'rte' ? [ one ] : all( one, 'trkseg' )
					).some( isLong )
			)
			.map( ( one ): Found => ( {
				title: titleOf( one ),
				flaw: 'short',
			} ) ),
	];
}

/**
 * Reads GPX or KML.
 *
 * @param text    The file.
 * @param reading Gets its warnings.
 */
export function readXml( text: string, reading: Reading ): Found[] {
	if ( ! /<(\w+:)?(gpx|kml|Placemark)\b/.test( text ) ) {
		throw new Refusal( 'format' );
	}
	const xml = parse( text );
	return xml.documentElement.localName === 'gpx'
		? readGpx( xml, reading )
		: readKml( xml );
}
