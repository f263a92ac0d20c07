// The controls of the ARIA carousel pattern. The track scrolls and snaps without them.
import { element } from '../../toolkit/page/element';

interface Config {
	speed: number;
	/** In milliseconds, or 0 without autoplay. */
	interval: number;
	labels: Record< 'previous' | 'next' | 'pause' | 'play', string >;
}

const calm = window.matchMedia( '(prefers-reduced-motion: reduce)' );

function start(
	root: HTMLElement,
	track: HTMLElement,
	{ speed, interval, labels }: Config
) {
	const slides = [ ...track.children ];
	let [ current, frame, timer ] = [ 0, 0, 0 ];

	function mark( index: number ) {
		current = index;
		slides.forEach( ( slide, at ) => {
			slide.toggleAttribute( 'inert', at !== index );
			dots[ at ]?.setAttribute( 'aria-disabled', String( at === index ) );
		} );
	}

	function go( index: number ) {
		mark( ( index + slides.length ) % slides.length );
		const from = track.scrollLeft;
		const distance =
			( slides[ current ]?.getBoundingClientRect().x ?? 0 ) -
			track.getBoundingClientRect().x;
		const began = performance.now();
		// The browser's own smooth scrolling has no speed to set, and snapping would undo each step.
		const step = () => {
			const done =
				calm.matches || ! speed
					? 1
					: Math.min( 1, ( performance.now() - began ) / speed );
			track.style.scrollSnapType = done < 1 ? 'none' : '';
			track.scrollLeft = from + distance * ( 1 - ( 1 - done ) ** 3 );
			frame = done < 1 ? window.requestAnimationFrame( step ) : 0;
		};
		window.cancelAnimationFrame( frame );
		step();
	}

	function play( isOn: boolean ) {
		clearInterval( timer );
		timer = isOn
			? window.setInterval(
					() => root.matches( ':hover' ) || go( current + 1 ),
					interval
				)
			: 0;
		// A screen reader hears of a new slide only when the visitor asked for it.
		track.ariaLive = isOn ? 'off' : 'polite';
		toggle.ariaLabel = isOn ? labels.pause : labels.play;
		toggle.className = isOn ? 'is-pause' : 'is-play';
	}

	function button( kind: string, label: string, onclick: () => void ) {
		return Object.assign(
			element( 'button', {
				type: 'button',
				class: `is-${ kind }`,
				'aria-label': label,
			} ),
			{ onclick }
		);
	}
	const toggle = button( 'play', labels.play, () => play( ! timer ) );
	const dots = slides.map( ( slide, index ) =>
		button( 'dot', slide.ariaLabel ?? '', () => go( index ) )
	);
	root.prepend(
		element(
			'div',
			{ class: 'wp-block-ashlar-testimonial-slider__controls' },
			interval ? toggle : '',
			button( 'previous', labels.previous, () => go( current - 1 ) ),
			...dots,
			button( 'next', labels.next, () => go( current + 1 ) )
		)
	);

	track.onscroll = () =>
		frame ||
		mark(
			Math.round(
				( Math.abs( track.scrollLeft ) / track.scrollWidth ) *
					slides.length
			)
		);
	// A press on the button is about to pause it by itself.
	root.addEventListener(
		'focusin',
		( { target } ) =>
			( target === toggle && ! toggle.matches( ':focus-visible' ) ) ||
			play( false )
	);
	calm.addEventListener( 'change', () => play( false ) );
	mark( 0 );
	play( interval > 0 && ! calm.matches );
}

for ( const root of document.querySelectorAll< HTMLElement >(
	'[data-ashlar-slider]'
) ) {
	const track = root.querySelector< HTMLElement >(
		'.wp-block-ashlar-testimonial-slider__track'
	);
	if ( track ) {
		start( root, track, JSON.parse( root.dataset.ashlarSlider ?? '' ) );
	}
}
