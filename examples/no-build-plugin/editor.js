( function ( { blocks, blockEditor, components, element, i18n }, ashlar ) {
	const { createElement: el } = element;
	const { RichText, useBlockProps } = blockEditor;
	const { ButtonWithLink, ImageField, Repeater } = ashlar;
	const { __ } = i18n;

	// The Repeater's defaults and item are defined once, so that typing renders one item only.
	const NEW_POINT = { text: '' };

	function Point( { value, onChange } ) {
		return el( RichText, {
			placeholder: __( 'Selling point', 'ashlar-blocks' ),
			value: value.text,
			onChange: ( text ) => onChange( { text } ),
		} );
	}

	const RULES = {
		code: ( code ) =>
			/^[A-Z\d]*$/.test( code ) ||
			__( 'Use capitals and digits.', 'ashlar-blocks' ),
	};

	function Edit( { attributes, setAttributes, isSelected } ) {
		const bind = ( name ) => ( {
			value: attributes[ name ],
			onChange: ( value ) => setAttributes( { [ name ]: value } ),
		} );
		const code = ashlar.useDebouncedAttribute(
			attributes.code,
			bind( 'code' ).onChange,
			5000
		);
		const { errors } = ashlar.validateAttributes(
			{ code: code.value },
			RULES
		);

		return el(
			'div',
			useBlockProps(),
			el( ImageField, bind( 'image' ) ),
			el( Repeater, {
				...bind( 'points' ),
				defaults: NEW_POINT,
				item: Point,
				showControls: isSelected,
			} ),
			el( components.TextControl, {
				...code,
				__next40pxDefaultSize: true,
				__nextHasNoMarginBottom: true,
				label: __( 'Voucher code', 'ashlar-blocks' ),
				help: errors.code,
			} ),
			el( ButtonWithLink, {
				...bind( 'buy' ),
				label: __( 'Buy button', 'ashlar-blocks' ),
			} ),
			el( ButtonWithLink, {
				...bind( 'ask' ),
				label: __( 'Ask button', 'ashlar-blocks' ),
				variant: 'secondary',
				isOptional: true,
			} )
		);
	}

	function save( { attributes } ) {
		return el(
			'div',
			useBlockProps.save(),
			el( ImageField.View, { value: attributes.image } ),
			el(
				'ul',
				null,
				...attributes.points.map( ( point ) =>
					el( RichText.Content, { tagName: 'li', value: point.text } )
				)
			),
			el( 'p', null, attributes.code ),
			el( ButtonWithLink.View, { value: attributes.buy } ),
			el( ButtonWithLink.View, {
				value: attributes.ask,
				variant: 'secondary',
			} )
		);
	}

	blocks.registerBlockType( 'example/offer', { edit: Edit, save } );
} )( window.wp, window.ashlar );
