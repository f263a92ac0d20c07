import { expect } from '@playwright/test';
import { Editor as CoreEditor } from '@wordpress/e2e-test-utils-playwright';

// Core's editor driver, with what our tests need besides.
export class Editor extends CoreEditor {
	constructor( page, site ) {
		super( { page } );
		this.site = site;
		this.keyboard = page.keyboard;
		this.sidebar = page.getByRole( 'region', { name: 'Editor settings' } );
		this.toolbar = page.getByRole( 'toolbar', { name: 'Block tools' } );
		this.announcement = page.locator( '#a11y-speak-polite' );
		this.snackbar = page.locator( '.components-snackbar' );
	}

	// Opens a new draft of that user's.
	async create( { role, locale, content = '' } = {} ) {
		this.author = await this.site.logIn( this.context, role, locale );
		const post = await this.site.createPost( content, {
			post_status: 'draft',
			post_author: this.author,
		} );
		await this.open( post.id );
		return post;
	}

	async open( id ) {
		await this.page.goto( `/wp-admin/post.php?post=${ id }&action=edit` );
		await this.canvas
			.locator( '.is-root-container' )
			.waitFor( { timeout: 60_000 } );
	}

	// Adds a block as a person does: by typing its name after a slash.
	async type( title ) {
		await this.page.evaluate( () =>
			wp.data.dispatch( 'core/block-editor' ).insertDefaultBlock()
		);
		await this.canvas
			.getByRole( 'document', { name: /^Empty block/ } )
			.last()
			.click();
		await this.page.keyboard.type( `/${ title }` );
		await this.page
			.getByRole( 'option', { name: title, exact: true } )
			.click();
		return this.block( title ).last();
	}

	block( title ) {
		return this.canvas.getByRole( 'document', {
			name: `Block: ${ title }`,
			exact: true,
		} );
	}

	async tool( name ) {
		await this.showBlockToolbar();
		await this.toolbar.getByRole( 'button', { name, exact: true } ).click();
	}

	async menu( button, item ) {
		await this.tool( button );
		await this.page
			.getByRole( 'menu' )
			.getByText( item, { exact: true } )
			.click();
	}

	// Brings one of the sidebar's style controls into view. Whether they have a tab of their own
	// depends on the block and the release, and a tab can vanish just after a block is selected.
	async showStyle( control ) {
		await this.openDocumentSettingsSidebar();
		await expect( async () => {
			if ( await control.isHidden() ) {
				await this.sidebar
					.getByRole( 'tab', { name: 'Styles' } )
					.click( { timeout: 1000 } );
			}
			await expect( control ).toBeVisible( { timeout: 1000 } );
		} ).toPass( { timeout: 10_000 } );
	}

	// The first block's attributes, with rich text as HTML.
	async attributes() {
		return ( await this.getBlocks() )[ 0 ].attributes;
	}

	// Transforms the first block.
	transform( to ) {
		return this.page.evaluate( ( name ) => {
			const [ block ] = wp.data.select( 'core/block-editor' ).getBlocks();
			wp.data
				.dispatch( 'core/block-editor' )
				.replaceBlocks(
					block.clientId,
					wp.blocks.switchToBlockType( block, name )
				);
		}, to );
	}

	async save() {
		await this.page.evaluate( () =>
			wp.data.dispatch( 'core/editor' ).savePost()
		);
		expect( await this.isDirty() ).toBe( false );
	}

	isDirty() {
		return this.page.evaluate( () =>
			wp.data.select( 'core/editor' ).isEditedPostDirty()
		);
	}

	invalidBlocks() {
		return this.page.evaluate( () => {
			const store = wp.data.select( 'core/block-editor' );
			return store
				.getClientIdsWithDescendants()
				.map( ( id ) => store.getBlock( id ) )
				.filter(
					( block ) =>
						! block.isValid || block.name === 'core/missing'
				)
				.map( ( block ) => block.originalContent );
		} );
	}

	// Publishes the content as this editor's user, and opens it in a page.
	async visit( page = this.page ) {
		const post = await this.site.createPost(
			await this.getEditedPostContent(),
			{ post_author: this.author }
		);
		await page.goto( post.url );
		return page.locator( '.entry-content' );
	}

	async clear() {
		await this.page.evaluate( () => {
			wp.data.dispatch( 'core/block-editor' ).resetBlocks( [] );
			wp.data.dispatch( 'core/block-editor' ).clearSelectedBlock();
			wp.data.dispatch( 'core/notices' ).removeAllNotices( 'snackbar' );
			wp.data.dispatch( 'core/editor' ).setIsInserterOpened( false );
		} );
		await expect(
			this.canvas.locator( '[data-type^="ashlar/"]' )
		).toHaveCount( 0 );
	}

	// The markup that the editor would save for a block.
	markup( name, attributes = {} ) {
		return this.page.evaluate(
			( block ) =>
				wp.blocks.serialize( wp.blocks.createBlock( ...block ) ),
			[ name, attributes ]
		);
	}

	// Sends a clipboard event to whatever has the focus, and gives what the clipboard then holds.
	clipboardEvent( type, data = {} ) {
		return this.canvas.locator( ':focus' ).evaluate(
			( target, event ) => {
				const clipboardData = new DataTransfer();
				Object.entries( event.data ).forEach( ( [ kind, value ] ) =>
					clipboardData.setData( `text/${ kind }`, value )
				);
				target.dispatchEvent(
					new ClipboardEvent( event.type, {
						clipboardData,
						bubbles: true,
						cancelable: true,
					} )
				);
				return {
					html: clipboardData.getData( 'text/html' ),
					plain: clipboardData.getData( 'text/plain' ),
				};
			},
			{ type, data }
		);
	}

	paste( data ) {
		return this.clipboardEvent( 'paste', data );
	}

	// Drops files on an element of the canvas.
	async drop( target, files ) {
		const dataTransfer = await target.evaluateHandle(
			( element, list ) => {
				const transfer = new DataTransfer();
				for ( const { name, mimeType, bytes } of list ) {
					transfer.items.add(
						new File( [ new Uint8Array( bytes ) ], name, {
							type: mimeType,
						} )
					);
				}
				return transfer;
			},
			files.map( ( { buffer, ...file } ) => ( {
				...file,
				bytes: [ ...buffer ],
			} ) )
		);
		const zone = target.locator( '.components-drop-zone' );
		await zone.dispatchEvent( 'dragenter', { dataTransfer } );
		await zone.dispatchEvent( 'drop', { dataTransfer } );
	}
}
