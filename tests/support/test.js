import { test as base, expect } from '@playwright/test';
import { Editor } from './editor';
import { startMapServices } from './map-services';
import { Problems } from './problems';
import { Site } from './site';
import { TableDriver } from './table';

const problemsSoFar = new Problems();

export const test = base.extend( {
	site: async ( {}, provide ) => {
		const site = new Site();
		await provide( site );
		await site.restore();
	},

	problems: [
		async ( { context }, provide ) => {
			problemsSoFar.watch( context );
			await provide( problemsSoFar );
			expect(
				problemsSoFar.take(),
				'PHP notices and console errors'
			).toEqual( [] );
		},
		{ auto: true },
	],

	// Opening the editor takes seconds, so most tests share one: an Author's, emptied for each.
	// It has a page of its own, and `page` is then a visitor's.
	editor: async ( { openEditor }, provide ) => {
		await openEditor.clear();
		await provide( openEditor );
	},

	table: ( { editor }, provide ) => provide( new TableDriver( editor ) ),

	services: async ( { context }, provide ) => {
		const services = await startMapServices();
		await provide( services );
		// A map that is still open would ask the closed server for tiles.
		await Promise.all( context.pages().map( ( page ) => page.close() ) );
		services.close();
	},

	// An editor in `page`, for a test that reloads, or needs another user or a changed site.
	newEditor: ( { page, site }, provide ) =>
		provide( new Editor( page, site ) ),

	openEditor: [
		async ( { browser }, provide ) => {
			const site = new Site();
			const context = await browser.newContext( {
				baseURL: site.url,
				permissions: [ 'clipboard-read', 'clipboard-write' ],
			} );
			problemsSoFar.watch( context );
			const editor = new Editor( await context.newPage(), site );
			await editor.create( { role: 'author' } );
			await provide( editor );
			await context.close();
		},
		{ scope: 'worker' },
	],
} );

export { expect };
