<?php
/**
 * Which design controls a block shows.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Extension\Controls;

use Ashlar\Blocks\Assets;
use Ashlar\Feature;
use Ashlar\Settings\Settings;

/**
 * Brand lock, and the filter `ashlar_block_controls`.
 *
 * Controls are hidden through the editor's settings. Taking a block's `supports` away would hide
 * them too, but the next save would then drop or misplace the values that existing blocks have.
 */
final class BlockControls implements Feature {

	/**
	 * The theme.json settings that hide each whole group.
	 */
	private const GROUPS = array(
		'color'      => array( 'text', 'background', 'link', 'heading', 'button', 'custom', 'customGradient', 'palette', 'gradients' ),
		'typography' => array( 'customFontSize', 'fontSizes', 'fontFamilies', 'fontStyle', 'fontWeight', 'letterSpacing', 'lineHeight', 'textColumns', 'textDecoration', 'textIndent', 'textShadow', 'textTransform', 'writingMode', 'dropCap' ),
		'spacing'    => array( 'padding', 'margin', 'blockGap' ),
		'border'     => array( 'color', 'radius', 'style', 'width' ),
	);

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'enqueue_block_editor_assets', self::configure_editor( ... ) );
	}

	/**
	 * Tells the editor which settings to override.
	 */
	private static function configure_editor(): void {
		$settings = array();
		$locked   = array_fill_keys( array( 'color', 'typography', 'spacing', 'border.color' ), false );

		/**
		 * Filters which design controls blocks show.
		 *
		 * @param array $controls By block, then by group or theme.json setting: true to show, false to hide.
		 */
		$controls = apply_filters( 'ashlar_block_controls', Settings::get( 'brand_lock' ) ? array_fill_keys( array( 'core/button', 'ashlar/button-with-link' ), $locked ) : array() );

		foreach ( (array) $controls as $block => $choices ) {
			foreach ( (array) $choices as $path => $is_shown ) {
				list( $group, $name ) = array_pad( explode( '.', (string) $path, 2 ), 2, null );
				if ( ! isset( self::GROUPS[ $group ?? '' ] ) || ! is_bool( $is_shown ) ) {
					_doing_it_wrong( 'ashlar_block_controls', esc_html__( 'Set color, typography, spacing or border, or one of their settings, to true or false.', 'ashlar-blocks' ), '' );
					continue;
				}
				foreach ( $name ? array( $name ) : self::GROUPS[ $group ] as $setting ) {
					$is_list = in_array( $setting, array( 'palette', 'gradients', 'fontSizes', 'fontFamilies' ), true );
					// A list of presets can be emptied, but is the theme's to fill.
					if ( ! $is_list || ! $is_shown ) {
						$settings[ $block ][ "$group.$setting" ] = $is_list ? array() : $is_shown;
					}
				}
			}
		}
		Assets::configure( 'controls', $settings );
	}
}
