/** Gives the value that an element sets for a CSS property, inline or through a stylesheet. */
export type StyleReader = ( element: HTMLElement, property: string ) => string;

const isStyleRule = ( rule: CSSRule ): rule is CSSStyleRule =>
	'selectorText' in rule && rule.type === rule.STYLE_RULE;

// Excel puts its formats in a stylesheet, and its selectors are single classes and tags in rising order.
export function styleReader( { styleSheets }: Document ): StyleReader {
	const rules = [ ...styleSheets ]
		.flatMap( ( sheet ) => [ ...sheet.cssRules ] )
		.filter( isStyleRule );
	const setting: Record< string, CSSStyleRule[] > = {};
	return ( element, property ) =>
		element.style?.getPropertyValue( property ) ||
		( ( setting[ property ] ??= rules.filter( ( rule ) =>
			rule.style.getPropertyValue( property )
		) )
			.findLast( ( rule ) => element.matches( rule.selectorText ) )
			?.style.getPropertyValue( property ) ??
			'' );
}
