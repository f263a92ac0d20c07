<?php
/**
 * A block's styles, for rendering in PHP.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Styles;

/**
 * What `ashlar_block_style()` returns. Its public methods are public API.
 */
final class BlockStyle {

	/**
	 * For each style: where core's style engine takes it, then where else it is stored under `style`.
	 */
	private const PATHS = array(
		'text'              => array( 'color.text' ),
		'background'        => array( 'color.background' ),
		'gradient'          => array( 'color.gradient' ),
		'link'              => array( 'color.text', 'elements.link.color.text' ),
		'button_text'       => array( 'color.text', 'elements.button.color.text' ),
		'button_background' => array( 'color.background', 'elements.button.color.background' ),
		'font_size'         => array( 'typography.fontSize' ),
		'font_family'       => array( 'typography.fontFamily' ),
		'line_height'       => array( 'typography.lineHeight' ),
		'padding'           => array( 'spacing.padding' ),
		'margin'            => array( 'spacing.margin' ),
		// The engine has no gap, and reads padding the same way.
		'gap'               => array( 'spacing.padding', 'spacing.blockGap' ),
		'border'            => array( 'border' ),
		'shadow'            => array( 'shadow' ),
	);

	/**
	 * The attribute that holds a style's preset, the preset's kind, and the attribute of old blocks.
	 */
	private const PRESETS = array(
		'text'        => array( 'textColor', 'color', 'customTextColor' ),
		'background'  => array( 'backgroundColor', 'color', 'customBackgroundColor' ),
		'gradient'    => array( 'gradient', 'gradient', '' ),
		'font_size'   => array( 'fontSize', 'font-size', '' ),
		'font_family' => array( 'fontFamily', 'font-family', '' ),
		'border'      => array( 'borderColor', 'color', '' ),
	);

	/**
	 * Wraps a block's attributes.
	 *
	 * @param array<mixed> $attributes The attributes.
	 */
	public function __construct( private readonly array $attributes ) {}

	/**
	 * Answers for one style.
	 *
	 * @param string $name text, background, gradient, link, button_text, button_background, font_size,
	 *                     font_family, line_height, padding, margin, gap, border or shadow.
	 * @return StyleValue|null Null if it is not set, or not valid.
	 */
	public function get( string $name ): ?StyleValue {
		$value = $this->stored( $name );
		$css   = null === $value ? '' : $this->compile( $name, $value, false )['css'];
		if ( null === $value || '' === $css ) {
			return null;
		}
		$is_preset = is_string( $value ) && str_starts_with( $value, 'var:preset|' );
		return new StyleValue( $is_preset ? substr( (string) strrchr( $value, '|' ), 1 ) : $value, $is_preset, $css );
	}

	/**
	 * Gives the classes and inline CSS for some styles, unescaped: fit for `get_block_wrapper_attributes()`.
	 *
	 * @param string ...$names The styles.
	 * @return array{class?: string, style?: string}
	 */
	public function to_array( string ...$names ): array {
		$classes = array();
		$css     = '';
		foreach ( array_filter( $names, fn ( string $name ): bool => (bool) $this->get( $name ) ) as $name ) {
			$result  = $this->compile( $name, $this->stored( $name ) ?? '', true );
			$classes = array_merge( $classes, explode( ' ', $result['classnames'] ) );
			$css    .= $result['css'];
		}
		return array_filter(
			array(
				'class' => implode( ' ', array_unique( array_filter( $classes ) ) ),
				'style' => $css,
			)
		);
	}

	/**
	 * Gives escaped `class` and `style` attributes for some styles, or '' if none is set.
	 *
	 * @param string ...$names The styles.
	 */
	public function attributes( string ...$names ): string {
		$html = array();
		foreach ( $this->to_array( ...$names ) as $attribute => $value ) {
			$html[] = $attribute . '="' . esc_attr( $value ) . '"';
		}
		return implode( ' ', $html );
	}

	/**
	 * Finds a style's value, with a preset as `var:preset|kind|slug`.
	 *
	 * @param string $name The style.
	 * @return string|array<string, mixed>|null
	 */
	private function stored( string $name ): string|array|null {
		if ( ! isset( self::PATHS[ $name ] ) ) {
			/* translators: %s: the name that was asked for. */
			_doing_it_wrong( 'ashlar_block_style', esc_html( sprintf( __( 'There is no style called “%s”.', 'ashlar-blocks' ), $name ) ), '' );
			return null;
		}

		$value = $this->attributes['style'] ?? null;
		foreach ( explode( '.', self::PATHS[ $name ][1] ?? self::PATHS[ $name ][0] ) as $key ) {
			$value = is_array( $value ) ? $value[ $key ] ?? null : null;
		}

		list( $attribute, $kind, $old ) = self::PRESETS[ $name ] ?? array( '', '', '' );
		$slug                           = $this->attributes[ $attribute ] ?? null;
		if ( is_string( $slug ) && '' !== $slug ) {
			$value = 'border' === $name ? array( 'color' => "var:preset|$kind|$slug" ) + ( is_array( $value ) ? $value : array() ) : "var:preset|$kind|$slug";
		}
		return CssValue::clean( $value ?? $this->attributes[ $old ] ?? null, $name );
	}

	/**
	 * Runs a value through core's style engine.
	 *
	 * @param string                      $name       The style.
	 * @param string|array<string, mixed> $value      Its value.
	 * @param bool                        $as_classes Whether a preset that has a class is left out of the CSS, as on a block's wrapper.
	 * @return array{css: string, classnames: string}
	 */
	private function compile( string $name, string|array $value, bool $as_classes ): array {
		if ( 'font_size' === $name && is_string( $value ) && ! str_starts_with( $value, 'var:' ) ) {
			$value = wp_get_typography_font_size_value( array( 'size' => $value ) );
		}
		$styles = array_reduce( array_reverse( explode( '.', self::PATHS[ $name ][0] ) ), static fn ( mixed $inner, string $key ): array => array( $key => $inner ), $value );

		// A border's preset color is a class. Core's engine makes no CSS of it, and mishandles the rest if asked for classes.
		$result = wp_style_engine_get_styles( (array) $styles, array( 'convert_vars_to_classnames' => $as_classes && in_array( $name, array_diff( array_keys( self::PRESETS ), array( 'border' ) ), true ) ) );
		$result = array_merge( array_fill_keys( array( 'css', 'classnames' ), '' ), $result );
		$css    = $result['css'];
		if ( 'border' === $name && ! $as_classes && is_array( $value ) && str_starts_with( $value['color'] ?? '', 'var:' ) ) {
			$css .= str_replace( 'color:', 'border-color:', $this->compile( 'text', $value['color'], false )['css'] );
		}

		return array(
			'css'        => 'gap' === $name ? strtr(
				$css,
				array(
					'padding-top:'  => 'row-gap:',
					'padding-left:' => 'column-gap:',
					'padding:'      => 'gap:',
				)
			) : $css,
			'classnames' => $result['classnames'],
		);
	}
}
