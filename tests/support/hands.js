// Two ways to work the editor, behind one interface, so that one script can be followed with either.
import { expect } from '@playwright/test';

// Clicks, and uses the keyboard for text alone.
export class Mouse {
	constructor( editor ) {
		this.editor = editor;
		this.page = editor.page;
	}

	async insert( title ) {
		const inserter = this.page.getByRole( 'button', {
			name: 'Block Inserter',
			exact: true,
		} );
		await inserter.click();
		await this.page
			.getByRole( 'listbox', { name: 'Ashlar Blocks' } )
			.getByRole( 'option', { name: title, exact: true } )
			.click();
		await inserter.click();
	}

	use( control ) {
		return control.click();
	}

	async write( field, text ) {
		await field.click();
		await this.page.keyboard.type( text );
	}

	tool( name ) {
		return this.editor.tool( name );
	}

	start() {
		return this.editor.openDocumentSettingsSidebar();
	}

	choose( option ) {
		return option.click();
	}

	// People leave a popover open, and click on what they want next.
	dismiss() {}

	async fillCells( table, texts ) {
		for ( const [ index, text ] of texts.entries() ) {
			await this.write(
				table.locator( '[data-slot]' ).nth( index ),
				text
			);
		}
	}

	async publish() {
		const name = { name: 'Publish', exact: true };
		await this.page.getByRole( 'button', name ).click();
		const panel = this.page.getByRole( 'region', {
			name: 'Editor publish',
		} );
		await expect( panel ).toContainText( 'No problems found.' );
		await panel.getByRole( 'button', name ).click();
		await expect( panel ).toContainText( 'is now live' );
	}
}

// Runs in the control's document. Gives the key that leads from the focus towards it, if it is not there yet.
function keyTowards( control ) {
	const focus = control.ownerDocument.activeElement;
	if ( control === focus && document.hasFocus() ) {
		return [];
	}
	const isBack =
		// eslint-disable-next-line no-bitwise
		!! ( focus.compareDocumentPosition( control ) & 2 );
	const isInCanvas = window.frameElement && document.hasFocus();
	if ( window.frameElement && ! isInCanvas ) {
		return [ 'Shift+Tab' ];
	}
	if ( control.closest( '[role="toolbar"]' )?.contains( focus ) ) {
		return [ 'ArrowRight' ];
	}
	// There Tab would select the next member, so the sidebar is reached as the next region.
	const inCanvas = focus.contentDocument?.activeElement;
	if ( ! isBack && inCanvas?.closest( '[data-type="ashlar/team"]' ) ) {
		return [ 'Control+`' ];
	}
	if ( ! isInCanvas || focus.matches( 'input' ) ) {
		return [ isBack ? 'Shift+Tab' : 'Tab' ];
	}
	const edge = isBack ? 'Home' : 'End';
	return [
		...( focus.isContentEditable ? [ edge ] : [] ),
		isBack ? 'ArrowLeft' : 'ArrowRight',
	];
}

// Runs in the editor. Tells whether the focus is on anything.
function hasPlace() {
	const focus =
		document.querySelector( ':focus' ) ??
		document
			.querySelector( '[name="editor-canvas"]' )
			.contentDocument.querySelector( ':focus' );
	return !! focus && ! focus.matches( 'body, iframe' );
}

// Never points, and never sets the focus: arrows lead through the canvas, and Tab through the rest.
export class Keyboard {
	constructor( editor ) {
		this.editor = editor;
		this.page = editor.page;
		this.keys = editor.page.keyboard;
	}

	async reach( control ) {
		for ( let presses = 0; presses < 60; presses++ ) {
			const keys = await control.evaluate( keyTowards );
			if ( ! keys.length ) {
				return;
			}
			for ( const key of keys ) {
				await this.keys.press( key );
			}
		}
		await expect( control ).toBeFocused();
	}

	async insert( title ) {
		const empty = this.editor.canvas.getByRole( 'document', {
			name: /^Empty block/,
		} );
		if ( ! ( await empty.count() ) ) {
			await this.keys.press( 'ControlOrMeta+Alt+y' );
		}
		await expect( empty ).toBeFocused();
		await this.keys.type( `/${ title }` );
		await expect(
			this.page.getByRole( 'option', { name: title, selected: true } )
		).toBeVisible();
		await this.keys.press( 'Enter' );
	}

	async use( control ) {
		await this.reach( control );
		const isSwitch = await control.evaluate( ( element ) =>
			element.matches( 'input' )
		);
		await this.keys.press( isSwitch ? 'Space' : 'Enter' );
		await expect
			.poll(
				() => this.page.evaluate( hasPlace ),
				`The focus after using ${ control }`
			)
			.toBe( true );
	}

	async write( field, text ) {
		await this.reach( field );
		await this.keys.type( text );
	}

	async start() {
		if ( await this.editor.sidebar.isHidden() ) {
			await this.keys.press( 'ControlOrMeta+Shift+Comma' );
		}
		await this.reach( this.editor.canvas.getByLabel( 'Add title' ) );
		await this.keys.press( 'ArrowDown' );
	}

	async choose( option ) {
		await option.waitFor();
		await expect( async () => {
			await this.keys.press( 'ArrowDown' );
			expect( await option.getAttribute( 'aria-selected' ) ).toBe(
				'true'
			);
		} ).toPass( { intervals: [ 0 ], timeout: 7000 } );
		await this.keys.press( 'Enter' );
	}

	async dismiss( popover ) {
		await this.keys.press( 'Escape' );
		await expect( popover ).toBeHidden();
	}

	// The caret is in the first cell.
	async fillCells( table, texts ) {
		for ( const [ index, text ] of texts.entries() ) {
			if ( index ) {
				await this.keys.press( 'Tab' );
			}
			await this.keys.type( text );
		}
	}

	async publish() {
		const name = { name: 'Publish', exact: true };
		await this.use( this.page.getByRole( 'button', name ) );
		const panel = this.page.getByRole( 'region', {
			name: 'Editor publish',
		} );
		await expect( panel ).toContainText( 'No problems found.' );
		await this.use( panel.getByRole( 'button', name ) );
		await expect( panel ).toContainText( 'is now live' );
	}

	async tool( name ) {
		await this.keys.press( 'Alt+F10' );
		await expect( this.editor.toolbar.locator( ':focus' ) ).toBeVisible();
		await this.use(
			this.editor.toolbar.getByRole( 'button', { name, exact: true } )
		);
	}
}
