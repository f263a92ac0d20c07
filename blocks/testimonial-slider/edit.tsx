import { useBlockProps } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import clsx from 'clsx';
import { Repeater } from '../../toolkit';
import { lazyChunk } from '../../common/editing/lazy-chunk';
import { useSettled } from '../../common/editing/use-settled';
import { keepTyping } from '../../common/text/field-keys';
import { part, rootProps, type Attributes } from './attributes';
import { NEW_TESTIMONIAL, Slide } from './slide';

const useControls = lazyChunk(
	() =>
		import(
			/* webpackChunkName: "testimonial-slider/controls" */ './controls'
		)
);

export function Edit( {
	attributes,
	setAttributes,
	isSelected,
}: BlockEditProps< Attributes > ) {
	const rootRef = useRef< HTMLElement >( null );
	const isOpen = useSettled( isSelected, rootRef );
	const controls = useControls( isSelected );
	const { items, perView } = attributes;
	const { className, style } = rootProps( attributes, items.length );
	return (
		<div
			{ ...useBlockProps( {
				ref: rootRef,
				className: clsx( className, { 'is-open': isOpen } ),
				style,
			} ) }
			onKeyDownCapture={ keepTyping }
		>
			{ controls && (
				<controls.Controls { ...{ attributes, setAttributes } } />
			) }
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
			{ ! isOpen && items.length > perView && (
				<p className="ashlar-slider-dots" aria-hidden>
					{ '●'.padEnd(
						Math.min( items.length - perView + 1, 20 ),
						'○'
					) }
				</p>
			) }
		</div>
	);
}
