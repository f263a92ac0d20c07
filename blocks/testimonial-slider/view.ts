// The controls of the ARIA carousel pattern. The track scrolls and snaps without them.
import { element } from '../../common/page/element';
import { numberIn } from '../../common/page/number-in';
import { startBlocks, type Options } from '../../common/page/start-blocks';

type Labels = Record< 'previous' | 'next' | 'pause' | 'play', string >;

const CONTROLS = 'wp-block-ashlar-testimonial-slider__controls';

const calm = window.matchMedia( '(prefers-reduced-motion: reduce)' );

function start( root: HTMLElement, options: Options, labels: Labels ) {
	const found = root.querySelector< HTMLElement >(
		':scope > .wp-block-ashlar-testimonial-slider__track'
	);
	if ( ! found ) {
		return;
	}
	const track = found;
	// In milliseconds. A timer takes a wait of more than 24 days for none.
	const speed = numberIn( options.speed, 0, 10_000 );
	const interval = options.interval
		? numberIn( options.interval, 2000, 3_600_000, 0 )
		: 0;
	const slides = [ ...track.children ];
	let [ current, frame, timer ] = [ 0, 0, 0 ];

	// From the first slide to another. It is negative from right to left, as `scrollLeft` is.
	const offsetOf = ( index: number ) =>
		( slides[ index ]?.getBoundingClientRect().x ?? 0 ) -
		( slides[ 0 ]?.getBoundingClientRect().x ?? 0 );
	// The stylesheet decides that, by the block's width.
	const inView = () =>
		offsetOf( 1 )
			? Math.round( Math.abs( track.clientWidth / offsetOf( 1 ) ) ) || 1
			: 1;
	const positions = () => Math.max( 1, slides.length - inView() + 1 );

	function mark( index: number ) {
		const [ end, count ] = [ index + inView(), positions() ];
		current = index;
		controls.hidden = count < 2;
		dots.forEach( ( dot, at ) => {
			slides[ at ]?.toggleAttribute( 'inert', at < index || at >= end );
			dot.ariaDisabled = String( at === index );
			dot.hidden = at >= count;
		} );
	}

	function go( index: number ) {
		mark( ( index + positions() ) % positions() );
		const from = track.scrollLeft;
		const distance = offsetOf( current ) - from;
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

	function advance() {
		if ( ! controls.isConnected ) {
			// Off the page it stops. Without controls it is started anew, should it come back.
			play( false );
			controls.remove();
		} else if ( ! root.matches( ':hover' ) ) {
			go( current + 1 );
		}
	}

	function play( isOn: boolean ) {
		clearInterval( timer );
		timer = isOn ? window.setInterval( advance, interval ) : 0;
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
	const controls = element(
		'div',
		{ class: CONTROLS },
		interval ? toggle : '',
		button( 'previous', labels.previous, () => go( current - 1 ) ),
		...dots,
		button( 'next', labels.next, () => go( current + 1 ) )
	);
	root.querySelector( `:scope > .${ CONTROLS }` )?.remove();
	root.prepend( controls );

	const follow = () =>
		frame ||
		! track.scrollWidth ||
		mark( Math.round( track.scrollLeft / offsetOf( 1 ) ) || 0 );
	track.onscroll = follow;
	new ResizeObserver( follow ).observe( track );
	// A track that is moved on the page goes back to its first slide, without a scroll event.
	new IntersectionObserver( follow, { root: track, threshold: 0.9 } ).observe(
		slides[ 0 ] ?? track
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
	return () => root.contains( controls );
}

startBlocks( 'testimonial-slider', 'data-ashlar-slider', start );
