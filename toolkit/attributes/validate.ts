import { __ } from '@wordpress/i18n';
import { own } from '../../common/attributes/records';
import type { Attributes } from '../types';

type Outcome = { value?: unknown; issues?: readonly { message: string }[] };

/** A function that gives a message or `false` for an invalid value, or a Standard Schema such as Zod's or Valibot's. */
export type Validator =
	| ( (
			value: unknown,
			attributes: Attributes
	  ) => string | boolean | null | undefined )
	| {
			'~standard': {
				validate: ( value: unknown ) => Outcome | Promise< Outcome >;
			};
	  };

function run(
	validator: Validator,
	name: string,
	attributes: Attributes
): Outcome {
	const value = own( attributes, name );
	// A schema can be a function too.
	if ( '~standard' in validator ) {
		const outcome = validator[ '~standard' ].validate( value );
		if ( 'then' in outcome ) {
			throw new TypeError(
				`The schema for “${ name }” is asynchronous, and attributes are validated at once.`
			);
		}
		return outcome;
	}
	const answer = validator( value, attributes );
	const message =
		answer === false
			? __( 'This value is not valid.', 'ashlar-blocks' )
			: answer;
	return message && message !== true
		? { issues: [ { message } ] }
		: { value };
}

/**
 * Checks attributes. One without a validator is valid.
 *
 * @param attributes The attributes.
 * @param validators A validator by attribute.
 * @return The valid values, as their schemas give them, and a message for each invalid one.
 */
export function validateAttributes(
	attributes: Attributes,
	validators: Record< string, Validator >
) {
	const values = new Map( Object.entries( attributes ) );
	const errors = new Map< string, string >();
	for ( const [ name, validator ] of Object.entries( validators ) ) {
		const { value, issues } = run( validator, name, attributes );
		if ( issues ) {
			values.delete( name );
			errors.set( name, issues[ 0 ]?.message ?? '' );
		} else if ( value !== undefined ) {
			values.set( name, value );
		}
	}
	return {
		values: Object.fromEntries( values ),
		errors: Object.fromEntries( errors ),
	};
}
