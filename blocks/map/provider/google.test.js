// Against Google's official mocks. Nothing here has met the live service.
import { initialize, Map, mockInstances } from '@googlemaps/jest-mocks';
import { setOptions } from '@googlemaps/js-api-loader';
import { createGoogleMap } from './google';

jest.mock( '@googlemaps/js-api-loader', () => ( {
	setOptions: jest.fn(),
	importLibrary: async () => ( {} ),
} ) );

const VIEW = { lat: 0, lng: 0, zoom: 5 };
const latLng = ( lat, lng ) => ( { toJSON: () => ( { lat, lng } ) } );
const fire = ( target, name, event ) =>
	target.addListener.mock.calls.find( ( [ type ] ) => type === name )[ 1 ](
		event
	);

async function create() {
	const editing = {
		onMove: jest.fn(),
		onClick: jest.fn(),
		onDrag: jest.fn(),
	};
	const listeners = { onProblem: jest.fn(), onSelect: jest.fn(), editing };
	const live = await createGoogleMap(
		document.createElement( 'div' ),
		{ key: 'k' },
		VIEW,
		listeners
	);
	return {
		live,
		map: mockInstances.get( Map ).at( -1 ),
		...listeners,
		...editing,
	};
}

beforeEach( () => {
	initialize();
	// The mocks' overlay is never added to its map. Pins, lines and popups are in tests/e2e/map/google.spec.js.
	window.google.maps.OverlayView = class {
		static preventMapHitsAndGesturesFrom() {}
		getPanes() {}
		setMap() {
			this.onAdd();
		}
	};
} );

it( 'sets the loader up once for several maps', async () => {
	await create();
	await create();
	expect( setOptions.mock.calls ).toMatchObject( [ [ { key: 'k' } ] ] );
} );

it( 'changes style and controls without touching the view', async () => {
	const { live, map } = await create();
	live.setLook( {
		mapStyle: 'greyscale',
		hasStreetView: true,
		hasWheelZoom: false,
		isDraggable: false,
	} );
	live.setLook( { mapStyle: 'custom', customStyle: [ { stylers: [] } ] } );
	const [ [ first ], [ second ] ] = map.setOptions.mock.calls;
	expect( first ).toMatchObject( {
		styles: [ { stylers: [ { saturation: -100 } ] } ],
		streetViewControl: true,
		scrollwheel: false,
		gestureHandling: 'none',
	} );
	expect( first ).not.toHaveProperty( 'zoom' );
	expect( second.styles ).toEqual( [ { stylers: [] } ] );
} );

it( 'reports the author’s moves, and not its own', async () => {
	const { map, onMove } = await create();
	map.getZoom.mockReturnValue( 5 );
	map.getCenter.mockReturnValue( latLng( 1, 1 ) );
	fire( map, 'idle' );
	expect( onMove ).not.toHaveBeenCalled();

	map.getCenter.mockReturnValue( latLng( 1, 190 ) );
	fire( map, 'idle' );
	expect( onMove ).toHaveBeenCalledWith( { lat: 1, lng: -170, zoom: 5 } );
} );

it( 'tells every map of a rejected key, also one that is made later', async () => {
	const early = await create();
	window.gm_authFailure();
	const late = await create();
	expect(
		[ early, late ].map( ( { onProblem } ) => onProblem.mock.calls )
	).toEqual( [ [ [ 'key' ] ], [ [ 'key' ] ] ] );
} );
