// WordPress would run an imported `[gallery]`. An entity would not last, since the editor writes it back as
// a bracket, so a word joiner, which shows nothing, follows it.
const INERT = '[\u2060';

export const withInertBrackets = ( text: string ) =>
	text.replace( /\[(?=[\w/])/g, INERT );

export const withPlainBrackets = ( text: string ) =>
	text.replaceAll( INERT, '[' );
