// Runs in place of Google's script. It keeps to the reference for what we use of a map, an overlay, a line
// and an info window, and draws no tiles. It says nothing about how the live service behaves.
function standIn() {
	const { maps } = window.google;
	const make = ( className, style ) =>
		Object.assign( document.createElement( 'div' ), { className, style } );
	const latLng = ( point ) => ( { toJSON: () => point } );
	const project = ( { lat, lng }, zoom ) => ( {
		x: ( lng / 360 ) * 256 * 2 ** zoom,
		y:
			( -Math.asinh( Math.tan( ( lat * Math.PI ) / 180 ) ) /
				2 /
				Math.PI ) *
			256 *
			2 ** zoom,
	} );

	class Source {
		#listeners = [];
		addListener( name, listener ) {
			this.#listeners.push( [ name, listener ] );
		}
		fire( name, event ) {
			this.#listeners.forEach(
				( [ own, listener ] ) => own === name && listener( event )
			);
		}
	}

	maps.Map = class extends Source {
		overlays = [];
		constructor( box, options ) {
			super();
			const surface = box.appendChild(
				make( 'gm-style', 'position:absolute;inset:0;overflow:hidden' )
			);
			// As Google's, its panes have their origin in the middle.
			this.pane = surface.appendChild(
				make( '', 'position:absolute;left:50%;top:50%' )
			);
			surface.onclick = ( { clientX, clientY } ) => {
				const { x, y } = this.pane.getBoundingClientRect();
				this.fire( 'click', {
					latLng: this.toLatLng( { x: clientX - x, y: clientY - y } ),
				} );
			};
			this.setOptions( options );
		}
		setOptions( options ) {
			Object.assign( this, options );
			if ( options.center ) {
				requestAnimationFrame( () => {
					this.overlays.forEach( ( overlay ) => overlay.draw() );
					this.fire( 'idle' );
				} );
			}
		}
		getCenter = () => latLng( this.center );
		getZoom = () => this.zoom;
		toPixel( point ) {
			const [ own, middle ] = [ point, this.center ].map( ( one ) =>
				project( one, this.zoom )
			);
			return { x: own.x - middle.x, y: own.y - middle.y };
		}
		toLatLng( { x, y } ) {
			const [ middle, world ] = [
				project( this.center, this.zoom ),
				256 * 2 ** this.zoom,
			];
			return latLng( {
				lat:
					( Math.atan(
						Math.sinh( ( -( middle.y + y ) / world ) * 2 * Math.PI )
					) *
						180 ) /
					Math.PI,
				lng: ( ( middle.x + x ) / world ) * 360,
			} );
		}
	};

	maps.OverlayView = class {
		static preventMapHitsFrom = ( element ) =>
			element.addEventListener( 'click', ( event ) =>
				event.stopPropagation()
			);
		static preventMapHitsAndGesturesFrom = this.preventMapHitsFrom;
		setMap( map ) {
			setTimeout( () => {
				this.map = map;
				map.overlays.push( this );
				this.onAdd();
				this.draw();
			} );
		}
		getPanes = () => this.map && { overlayMouseTarget: this.map.pane };
		getProjection = () =>
			this.map && {
				fromLatLngToDivPixel: ( point ) => this.map.toPixel( point ),
				fromDivPixelToLatLng: ( pixel ) => this.map.toLatLng( pixel ),
			};
	};

	for ( const name of [ 'Polyline', 'Polygon' ] ) {
		maps[ name ] = class extends Source {
			constructor( { map, path, paths, strokeColor } ) {
				super();
				this.element = map.pane.appendChild(
					make(
						`gm-${ name.toLowerCase() }`,
						`color:${ strokeColor }`
					)
				);
				this.element.title = ( path ?? paths.flat() ).length;
			}
			setMap() {
				this.element.remove();
			}
		};
	}

	maps.InfoWindow = class extends Source {
		constructor( options ) {
			super();
			this.options = options;
		}
		open( { map } ) {
			const { content, ariaLabel } = this.options;
			this.element = map.pane.appendChild(
				make( '', 'position:absolute;width:200px;background:#fff' )
			);
			Object.assign( this.element, {
				role: 'dialog',
				ariaLabel,
				onkeydown: ( { key } ) => key === 'Escape' && this.close(),
			} );
			this.element.append( content );
			content.querySelector( 'a' ).focus();
		}
		close() {
			this.element.remove();
			this.fire( 'close' );
		}
	};

	maps.Point = class {
		constructor( x, y ) {
			Object.assign( this, { x, y } );
		}
	};
	maps.Size = class {};
	maps.importLibrary = async () => maps;
	maps.__ib__();
}

// Has the site use Google Maps, and answers for Google. No request leaves the browser.
export async function switchToGoogle( site, page ) {
	await site.setSettings( { map_provider: 'google', google_maps_key: 'k' } );
	await page.context().route( 'https://maps.googleapis.com/**', ( route ) =>
		route.fulfill( {
			contentType: 'text/javascript',
			body: `( ${ standIn } )()`,
		} )
	);
}
