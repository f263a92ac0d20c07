import { useEffect, useState } from '@wordpress/element';
import type { RefObject } from 'react';
import { part, type Attributes } from './attributes';
import { contrastOn } from './contrast';

const SIZE = 16;

// Paints what the browser has behind the text onto a small canvas, which also reads any CSS color.
function measure( root: HTMLElement, withImage: boolean ): number {
	const canvas = document
		.createElement( 'canvas' )
		.getContext( '2d', { willReadFrequently: true } );
	const styleOf = ( element: Element, pseudo?: string ) =>
		window.getComputedStyle( element, pseudo );
	if ( ! canvas ) {
		return Infinity;
	}
	const paint = ( color: string, width = SIZE ) => {
		canvas.fillStyle = color;
		canvas.fillRect( 0, 0, width, SIZE );
	};
	const pixels = () => canvas.getImageData( 0, 0, SIZE, SIZE ).data;

	const layers = [];
	for (
		let element: Element | null = root;
		element;
		element = element.parentElement
	) {
		layers.unshift( styleOf( element ).backgroundColor );
	}
	[ '#fff', ...layers ].forEach( ( color ) => paint( color ) );

	const image = root.querySelector< HTMLImageElement >(
		`.is-arranged-behind > .${ part( 'image' ) } img`
	);
	if ( image?.naturalWidth && withImage ) {
		canvas.drawImage( image, 0, 0, SIZE, SIZE );
	} else if ( image ) {
		// Nothing is known of it, so it may have both black and white.
		paint( '#fff' );
		paint( '#000', SIZE / 2 );
	}
	if ( root.matches( '.is-arranged-behind' ) ) {
		paint( styleOf( root, '::before' ).backgroundColor );
	}

	const background = pixels();
	const ratios = [
		...root.querySelectorAll( `.${ part( 'body' ) } > .rich-text` ),
	].map( ( text ) => {
		paint( styleOf( text ).color );
		return contrastOn( pixels(), background );
	} );
	return Math.min( ...ratios );
}

/**
 * The lowest contrast of the heading and the text, as they are drawn.
 *
 * @param rootRef    The block's element.
 * @param attributes Its attributes.
 */
export function useContrast(
	rootRef: RefObject< HTMLElement >,
	attributes: Attributes
): number {
	const [ ratio, setRatio ] = useState( Infinity );

	useEffect( () => {
		const root = rootRef.current;
		if ( ! root ) {
			return;
		}
		const update = () => {
			try {
				setRatio( measure( root, true ) );
			} catch {
				// A picture from another host cannot be read.
				setRatio( measure( root, false ) );
			}
		};
		// Later, so that neither typing nor dragging a color waits for it.
		const timer = setTimeout( update, 200 );
		root.addEventListener( 'load', update, true );
		return () => {
			clearTimeout( timer );
			root.removeEventListener( 'load', update, true );
		};
	}, [ rootRef, attributes ] );

	return ratio;
}
