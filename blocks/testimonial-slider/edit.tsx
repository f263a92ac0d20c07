import { useBlockProps } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { RangeControl } from '@wordpress/components';
import { useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Repeater } from '../../toolkit';
import { FIELD } from '../../common/controls/control-props';
import { SettingsPanel } from '../../common/controls/settings-panel';
import { switchesFor } from '../../common/controls/switch';
import { useSettled } from '../../common/editing/use-settled';
import { keepTyping } from '../../common/text/field-keys';
import { part, type Attributes } from './attributes';
import { NEW_TESTIMONIAL, Slide } from './slide';

export function Edit( {
	attributes,
	setAttributes,
	isSelected,
}: BlockEditProps< Attributes > ) {
	const rootRef = useRef< HTMLElement >( null );
	const isOpen = useSettled( isSelected, rootRef );
	const { items, speed, autoplay, interval } = attributes;
	return (
		<div
			{ ...useBlockProps( {
				ref: rootRef,
				className: isOpen ? 'is-open' : undefined,
			} ) }
			onKeyDownCapture={ keepTyping }
		>
			<SettingsPanel title={ __( 'Settings', 'ashlar-blocks' ) }>
				<RangeControl
					{ ...FIELD }
					label={ __( 'Transition (milliseconds)', 'ashlar-blocks' ) }
					min={ 0 }
					max={ 2000 }
					step={ 50 }
					value={ speed }
					onChange={ ( next = 400 ) =>
						setAttributes( { speed: next } )
					}
				/>
				{ switchesFor( attributes, setAttributes )(
					'autoplay',
					__( 'Autoplay', 'ashlar-blocks' ),
					__(
						'Visitors can pause it. It does not start for those who prefer less motion.',
						'ashlar-blocks'
					)
				) }
				{ autoplay && (
					<RangeControl
						{ ...FIELD }
						label={ __(
							'Seconds per testimonial',
							'ashlar-blocks'
						) }
						min={ 2 }
						max={ 30 }
						value={ interval }
						onChange={ ( next = 7 ) =>
							setAttributes( { interval: next } )
						}
					/>
				) }
			</SettingsPanel>
			<Repeater
				className={ part( 'track' ) }
				addLabel={ __( 'Add testimonial', 'ashlar-blocks' ) }
				showControls={ isOpen || ! items.length }
				defaults={ NEW_TESTIMONIAL }
				item={ Slide }
				value={ items }
				onChange={ ( next ) => setAttributes( { items: next } ) }
			/>
			{ /* Hints at the slides that show once the block is selected. */ }
			{ ! isOpen && items.length > 1 && (
				<p className="ashlar-slider-dots" aria-hidden>
					{ '●'.padEnd( Math.min( items.length, 20 ), '○' ) }
				</p>
			) }
		</div>
	);
}
