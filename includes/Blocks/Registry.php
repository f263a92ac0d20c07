<?php
/**
 * Block registration.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Blocks;

use Ashlar\Feature;

use const Ashlar\PLUGIN_DIR;
use const Ashlar\VERSION;

/**
 * Registers every block in the built manifest, and their inserter category.
 */
final class Registry implements Feature {

	private const FILE_PREFIX = 'file:./';

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'init', self::register( ... ) );
		add_filter( 'block_categories_all', self::add_category( ... ) );
	}

	/**
	 * Tells whether a block is one of the plugin's.
	 *
	 * @param mixed $name A block's name; null for classic content.
	 */
	public static function is_ours( mixed $name ): bool {
		return is_string( $name ) && str_starts_with( $name, 'ashlar/' );
	}

	/**
	 * Registers the blocks.
	 */
	private static function register(): void {
		$complete = self::complete_metadata( ... );
		add_filter( 'block_type_metadata', $complete );
		wp_register_block_types_from_metadata_collection( PLUGIN_DIR . '/build', PLUGIN_DIR . '/build/blocks-manifest.php' );
		remove_filter( 'block_type_metadata', $complete );
	}

	/**
	 * Adds what a block.json cannot know: the version, and the address of its example's pictures.
	 *
	 * @param array<string, mixed> $metadata One of our block.json files.
	 * @return array<string, mixed>
	 */
	private static function complete_metadata( array $metadata ): array {
		$metadata['version'] = VERSION;

		if ( is_array( $metadata['example'] ?? null ) ) {
			$folder = basename( dirname( $metadata['file'] ) );
			array_walk_recursive(
				$metadata['example'],
				static function ( mixed &$value ) use ( $folder ): void {
					if ( is_string( $value ) && str_starts_with( $value, self::FILE_PREFIX ) ) {
						$value = Assets::url( $folder . '/' . substr( $value, strlen( self::FILE_PREFIX ) ) );
					}
				}
			);
		}
		return $metadata;
	}

	/**
	 * Adds our category after core's Design, so that the everyday blocks stay on top.
	 *
	 * @param array<array<string, mixed>> $categories The inserter's categories.
	 * @return array<array<string, mixed>>
	 */
	private static function add_category( array $categories ): array {
		$categories = array_values( $categories );
		$design     = array_search( 'design', array_column( $categories, 'slug' ), true );
		$ours       = array(
			'slug'  => 'ashlar',
			'title' => __( 'Ashlar Blocks', 'ashlar-blocks' ),
		);
		array_splice( $categories, false === $design ? count( $categories ) : $design + 1, 0, array( $ours ) );
		return $categories;
	}
}
