<?php
/**
 * What follows from a block's look in Global Styles.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Styles;

use Ashlar\Feature;
use WP_Block_Type;
use WP_Block_Type_Registry;

/**
 * A block with a background of its own has a class, by which our stylesheets pad it and keep its
 * buttons visible. Global Styles and theme.json give no class, so the same rules are added here.
 */
final class GlobalStyles implements Feature {

	/**
	 * As in common/styles/_box.scss.
	 */
	private const PADDING = 'padding:clamp(1rem,4%,2rem)';

	/**
	 * As in common/link/_button-look.scss.
	 */
	private const OPPOSITE = 'oklch(from currentcolor clamp(.2,(.6 - l)*999,1) 0 0)';

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		// The one place that the head, the footer and the editor's canvas all pass.
		add_filter( 'print_styles_array', self::extend( ... ) );
	}

	/**
	 * Adds to those of our stylesheets that are about to be printed.
	 *
	 * @param mixed $handles The stylesheets.
	 */
	private static function extend( mixed $handles ): mixed {
		$styles = null;
		foreach ( array_filter( (array) $handles, 'is_string' ) as $handle ) {
			$type = preg_match( '/^ashlar-(.+)-style$/', $handle, $found ) ? WP_Block_Type_Registry::get_instance()->get_registered( "ashlar/$found[1]" ) : null;
			if ( ! $type || wp_styles()->get_data( $handle, 'ashlar-extended' ) ) {
				continue;
			}
			$styles ??= (array) wp_get_global_styles();
			wp_styles()->add_data( $handle, 'ashlar-extended', true );
			wp_add_inline_style( $handle, self::for_block( $type, (array) ( $styles['blocks'][ $type->name ] ?? array() ) ) );
		}
		return $handles;
	}

	/**
	 * Gives the rules for a block and its style variations.
	 *
	 * @param WP_Block_Type $type   The block.
	 * @param array<mixed>  $styles What Global Styles has for it.
	 */
	private static function for_block( WP_Block_Type $type, array $styles ): string {
		$root  = '.' . wp_get_block_default_classname( $type->name );
		$looks = array( $root => $styles );
		foreach ( (array) ( $styles['variations'] ?? array() ) as $name => $variation ) {
			$looks[ "$root.is-style-" . sanitize_html_class( (string) $name ) ] = (array) $variation;
		}

		$css = '';
		foreach ( $looks as $selector => $look ) {
			// A block whose styles go on an element inside it is a button.
			$css .= isset( $type->selectors['root'] ) ? self::button( $selector, $look['color'] ?? null ) : self::box( $selector, $look );
		}
		return $css;
	}

	/**
	 * Gives the rules for a block that is a box.
	 *
	 * @param string       $selector The block.
	 * @param array<mixed> $look     Its styles.
	 */
	private static function box( string $selector, array $look ): string {
		$own_button = self::button( $selector, $look['elements']['button']['color'] ?? null );
		$paints     = array( $look['color']['background'] ?? null, $look['color']['gradient'] ?? null, $look['background']['backgroundImage'] ?? null );
		if ( ! array_filter( $paints, static fn ( mixed $paint ): bool => $paint && ! in_array( $paint, array( 'transparent', 'none' ), true ) ) ) {
			return $own_button;
		}

		// Without specificity, so that any padding that someone has chosen wins.
		$css = ":where($selector){" . self::PADDING . '}';
		if ( '' === $own_button && ! empty( $look['color']['text'] ) ) {
			$css .= ":where($selector) a.wp-element-button:where(:not(.has-background,.has-text-color,.is-style-outline>*)){background-color:" . self::OPPOSITE . ';color:' . self::OPPOSITE . '}';
		}
		return $css . $own_button;
	}

	/**
	 * Repeats the colors that were chosen for a block's buttons, which would lose to those that keep a button visible.
	 *
	 * @param string $selector The block.
	 * @param mixed  $colors   The buttons' colors.
	 */
	private static function button( string $selector, mixed $colors ): string {
		$style = ashlar_block_style( array( 'style' => array( 'color' => $colors ) ) );
		$css   = $style->get( 'background' )?->css . $style->get( 'text' )?->css;
		return '' === $css ? '' : "html :where($selector) a.wp-element-button:where(:not(:hover,.is-style-outline>*)){{$css}}";
	}
}
