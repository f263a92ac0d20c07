/** A block's own options. An Author can type any, so each is checked where it is used. */
export type Options = Record< string, unknown >;

function parse( json?: string | null ) {
	try {
		return JSON.parse( json ?? '' );
	} catch {}
}

/**
 * Starts each block of a kind: those on the page, and any that come later. Its other half is
 * includes/Blocks/ViewScripts.php.
 *
 * `start` can meet a copy of a started block, whose controls are dead, and has to clear those away.
 * It gives a function that tells whether what it added is still there. Once that is gone, as when
 * another script draws the block again, the block is started anew.
 *
 * @param block     The block's folder.
 * @param attribute Marks the element to start, and holds its options.
 * @param start     Starts one, with the site's settings. Only those can be trusted.
 */
export function startBlocks< Settings >(
	block: string,
	attribute: string,
	start: (
		root: HTMLElement,
		options: Options,
		settings: Settings
	) => ( () => boolean ) | undefined
): void {
	// A cache can bring the script again under another address. Two of it would take turns for ever
	// at clearing each other's controls away.
	const isRunning = Symbol.for( attribute );
	if ( isRunning in window ) {
		return;
	}
	Object.assign( window, { [ isRunning ]: true } );

	const started = new WeakMap< Element, () => boolean >();
	let settings: Settings | undefined;

	function scan() {
		// An Author can give anything this id, but cannot write a script element.
		settings ??= parse(
			document.querySelector< HTMLScriptElement >(
				`script#ashlar-${ block }-settings`
			)?.text
		);
		for ( const root of document.querySelectorAll< HTMLElement >(
			`[class*=wp-block-ashlar-${ block }][${ attribute }]`
		) ) {
			if ( ! settings || started.get( root )?.() ) {
				continue;
			}
			// Core's router may take a picture of the page with our controls in it. Under the
			// server's key it would patch them into the next page's block, not replace the whole.
			root.dataset.wpKey += '+';
			let isIntact;
			try {
				isIntact = start(
					root,
					Object( parse( root.getAttribute( attribute ) ) ),
					settings
				);
			} catch ( error ) {
				reportError( error );
			}
			started.set( root, isIntact ?? ( () => true ) );
		}
		// Our own changes are no reason to look again.
		observer.takeRecords();
	}

	const observer = new MutationObserver( scan );
	observer.observe( document, { childList: true, subtree: true } );
	scan();
}
