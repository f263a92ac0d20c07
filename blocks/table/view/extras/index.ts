// Pages, filters, download, print and the address. view.ts finds them on `window`, since core's
// router can bring them to a page on which it is running already.
import { keepInAddress } from './address';
import { followAnchors } from './anchors';
import { addFilters } from './filters';
import { addOutput } from './output';
import { addPages } from './pages';
import { EXTRAS } from '../names';
import type { Extras } from '../view';

const extras: Extras = ( view, options ) => {
	if ( options.filters ) {
		addFilters( view );
	}
	addPages( view, options );
	addOutput( view, options );
	if ( options.address ) {
		keepInAddress( view );
	}
	view.update();
	followAnchors( view );
};

Reflect.set( window, EXTRAS, extras );
