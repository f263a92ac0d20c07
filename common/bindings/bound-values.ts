// Between what core gives a bound block, and what the block's editor works with.
import { isRecord } from '../attributes/with-defaults';
import { bindingsOf, isField } from './bindings';
import { itemOf } from './items';

type Values = Record< string, unknown >;

const itemsOf = ( list: unknown ): Values[] =>
	Array.isArray( list )
		? list.map( ( item ) => ( isRecord( item ) ? item : {} ) )
		: [];

const isFilled = ( item: Values ) =>
	Object.values( item ).some( ( value ) => `${ value ?? '' }`.trim() );

// Rich text is the same as its HTML.
const isSame = ( a: unknown, b: unknown ) =>
	JSON.stringify( a ?? '' ) === JSON.stringify( b ?? '' );

/**
 * Puts each bound item in its list, and reads numbers from fields that hold them as text.
 *
 * @param given    The attributes with their sources' values.
 * @param stored   Those that the block saves.
 * @param isNumber Whether an attribute is a number.
 */
export function shownValues(
	given: Values,
	stored: Values,
	isNumber: ( name: string ) => boolean
): Values {
	const shown = { ...given };
	for ( const name in bindingsOf( given ) ) {
		const value = given[ name ];
		const [ list, index = 0, key = '' ] = itemOf( name ) ?? [];
		if ( list && value !== undefined && value !== null ) {
			const items = itemsOf( shown[ list ] );
			items[ index ] = {
				...items[ index ],
				// The id is that of the saved address.
				...( key === 'url' && { type: undefined, id: undefined } ),
				[ key ]: value,
			};
			shown[ list ] = Array.from( items, ( item ) => item ?? {} );
		} else if ( isNumber( name ) && typeof value === 'string' ) {
			// In a template a field's value is its label.
			shown[ name ] = isNaN( +value ) ? stored[ name ] : +value;
		} else if (
			name === 'imageUrl' &&
			/^[^/]+$/.test( `${ value ?? '' }` )
		) {
			// A label too, which the browser would ask the server for.
			shown[ name ] = stored[ name ];
		}
	}
	return shown;
}

/**
 * Gives what a change really changes. Controls hand back a whole link or image, and core would write
 * all of it to the fields and overrides.
 *
 * @param change What the block's editor has set.
 * @param shown  What it was given.
 * @param stored What the block saves.
 */
export function realChange(
	change: Values,
	shown: Values,
	stored: Values
): Values {
	const differs = ( name: string ) =>
		! isSame( change[ name ], shown[ name ] );
	const hasNewUrl = Object.keys( change ).some(
		( name ) => /url$/i.test( name ) && differs( name )
	);
	// An override's address counts only with the id that is given beside it.
	const real = Object.fromEntries(
		Object.entries( change ).filter(
			( [ name ] ) =>
				differs( name ) ||
				( hasNewUrl &&
					/(id|type)$/i.test( name ) &&
					! isField( shown, name ) )
		)
	);

	const taken: [ string, number, string, unknown ][] = [];
	for ( const name in bindingsOf( shown ) ) {
		const [ list = '', index = 0, key = '' ] = itemOf( name ) ?? [];
		const items = itemsOf( real[ list ] );
		const item = items[ index ];
		if ( ! item || ! isField( shown, name ) ) {
			continue;
		}
		const before = itemsOf( shown[ list ] );
		// Moving or removing an item leaves the fields alone.
		const isEdit = before.every(
			( old, at ) =>
				at === index || isSame( old, itemsOf( change[ list ] )[ at ] )
		);
		if ( isEdit && ! isSame( item[ key ], before[ index ]?.[ key ] ) ) {
			real[ name ] = item[ key ] ?? '';
		}
		const saved = itemsOf( stored[ list ] )[ index ]?.[ key ];
		real[ list ] = items.with( index, { ...item, [ key ]: saved } );
		taken.push( [ list, index, key, item[ key ] ] );
	}

	// An empty item is not saved, and the next would take its place. Only then is a field's value kept.
	for ( const [ list, index, key, value ] of taken ) {
		const items = itemsOf( real[ list ] );
		const item = items[ index ] ?? {};
		if ( ! isFilled( item ) && items.slice( index + 1 ).some( isFilled ) ) {
			real[ list ] = items.with( index, { ...item, [ key ]: value } );
		}
	}
	return real;
}

const EMPTY: Values = { number: 0, boolean: false };

/**
 * Gives a cleared field its empty value, because one that is undefined is not sent, and keeps what it had.
 *
 * @param change What the block's editor has set.
 * @param shown  What it was given.
 * @param typeOf Gives an attribute's type.
 */
export const withEmptyFields = (
	change: Values,
	shown: Values,
	typeOf: ( name: string ) => unknown
): Values =>
	Object.fromEntries(
		Object.entries( change ).map( ( [ name, value ] ) => [
			name,
			value === undefined && isField( shown, name )
				? ( EMPTY[ `${ typeOf( name ) }` ] ?? '' )
				: value,
		] )
	);
