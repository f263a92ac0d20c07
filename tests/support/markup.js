// Saved markup, written by hand.

export const block = ( name, html, attributes ) =>
	`<!-- wp:${ name } ${ attributes ? `${ JSON.stringify( attributes ) } ` : '' }-->${ html }<!-- /wp:${ name } -->`;

export const voidBlock = ( name, attributes ) =>
	`<!-- wp:${ name } ${ JSON.stringify( attributes ) } /-->`;

export const p = ( text, attributes ) =>
	block( 'paragraph', `<p>${ text }</p>`, attributes );

export const group = ( ...inner ) =>
	block( 'group', `<div>${ inner.join( '' ) }</div>` );
