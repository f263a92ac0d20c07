import { isRecord } from '../../../common/attributes/with-defaults';

const isOptionalText = ( value: unknown ) =>
	value === undefined || typeof value === 'string';

const isRule = ( rule: unknown ): rule is google.maps.MapTypeStyle =>
	isRecord( rule ) &&
	isOptionalText( rule.featureType ) &&
	isOptionalText( rule.elementType ) &&
	Array.isArray( rule.stylers ) &&
	rule.stylers.every( isRecord );

/**
 * Reads a Google Maps style.
 *
 * @param json What the author pasted.
 * @return The rules, or what is wrong: it is not JSON, or not a list of rules.
 */
export function parseStyle(
	json: string
): google.maps.MapTypeStyle[] | 'syntax' | 'shape' {
	try {
		const rules: unknown = JSON.parse( json.trim() || '[]' );
		return Array.isArray( rules ) && rules.every( isRule )
			? rules
			: 'shape';
	} catch {
		return 'syntax';
	}
}
