// The controls for visitors. They are made here, so that there are none without it.
import { startBlocks } from '../../common/page/start-blocks';
import { EXTRAS } from './view/names';
import { addSearch } from './view/search';
import { addSort } from './view/sort';
import { View, type Extras, type Labels } from './view/view';

startBlocks< Labels >(
	'table',
	'data-ashlar-table',
	( root, options, labels ) => {
		const table = root.querySelector( 'table' );
		// However marked elements are nested, a table has one set of controls.
		if ( table?.closest( '[data-ashlar-table]' ) !== root ) {
			return;
		}
		const view = new View( root, table, labels );
		if ( options.search ) {
			addSearch( view );
		}
		addSort( view, options );
		const extras: Extras | undefined = Reflect.get( window, EXTRAS );
		extras?.( view, options );
		view.open();
		return () => root.contains( view.status );
	}
);
