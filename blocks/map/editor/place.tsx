import { RichText } from '@wordpress/block-editor';
import { TextControl } from '@wordpress/components';
import { useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ItemProps } from '../../../toolkit';
import { useLock } from '../../../common/bindings/locks';
import { FIELD } from '../../../common/controls/control-props';
import { SettingsPanel } from '../../../common/controls/settings-panel';
import { useSettled } from '../../../common/editing/use-settled';
import { asLabel } from '../../../common/link/label';
import { isBlank } from '../../../common/text/rich-text';
import type { Marker } from '../attributes';
import { part } from '../markup';

export const NEW_MARKER: Marker = { lat: '0', lng: '0', title: '', text: '' };

interface CoordinateProps {
	label: string;
	limit: number;
	value: string;
	onChange: ( value: string ) => void;
}

// Shows what is typed, and passes on only what is in range.
function Coordinate( { label, limit, value, onChange }: CoordinateProps ) {
	const [ draft, setDraft ] = useState< string >();
	const isValid = ( text: string ) =>
		text !== '' && Math.abs( Number( text ) ) <= limit;
	const ref = useRef< HTMLInputElement >( null );
	const hasHelp = useSettled( ! isValid( draft ?? value ), ref );
	return (
		<TextControl
			{ ...FIELD }
			ref={ ref }
			type="number"
			step="any"
			label={ label }
			help={
				hasHelp &&
				sprintf(
					/* translators: 1: lowest number, 2: highest number. */
					__( 'Enter a number from %1$d to %2$d.', 'ashlar-blocks' ),
					-limit,
					limit
				)
			}
			value={ draft ?? value }
			onBlur={ () => setDraft( undefined ) }
			onChange={ ( text ) => {
				setDraft( text );
				if ( isValid( text ) ) {
					onChange( text );
				}
			} }
		/>
	);
}

export function Place( {
	value,
	onChange,
	index,
	isActive,
}: ItemProps< Marker > ) {
	/* translators: %d: the marker's position in the list. */
	const name = sprintf( __( 'Marker %d', 'ashlar-blocks' ), index + 1 );
	const lock = useLock();
	return (
		<>
			<RichText
				tagName="a"
				identifier={ lock( `marker${ index + 1 }Title` ) }
				className="ashlar-link-field"
				aria-label={ name }
				placeholder={ __( 'Name this place…', 'ashlar-blocks' ) }
				withoutInteractiveFormatting
				enterKeyHint="next"
				value={ value.title }
				onChange={ ( title ) =>
					onChange( { title: asLabel( title ) } )
				}
			/>
			{ ( isActive || ! isBlank( value.text ) ) && (
				<RichText
					tagName="p"
					identifier={ lock( `marker${ index + 1 }Text` ) }
					className={ part( 'text' ) }
					aria-label={ __( 'About this place', 'ashlar-blocks' ) }
					placeholder={ __(
						'Address, opening hours…',
						'ashlar-blocks'
					) }
					value={ value.text }
					onChange={ ( text ) => onChange( { text } ) }
				/>
			) }
			{ isActive &&
				( index > 0 || ! ( lock( 'lat' ) ?? lock( 'lng' ) ) ) && (
					<SettingsPanel title={ name }>
						<Coordinate
							label={ __( 'Latitude', 'ashlar-blocks' ) }
							limit={ 90 }
							value={ value.lat }
							onChange={ ( lat ) => onChange( { lat } ) }
						/>
						<Coordinate
							label={ __( 'Longitude', 'ashlar-blocks' ) }
							limit={ 180 }
							value={ value.lng }
							onChange={ ( lng ) => onChange( { lng } ) }
						/>
					</SettingsPanel>
				) }
		</>
	);
}
