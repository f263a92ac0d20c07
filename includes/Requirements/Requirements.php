<?php
/**
 * Whether the plugin can run here.
 *
 * @package Ashlar
 */

namespace Ashlar\Requirements;

/**
 * Turns an unmet requirement into an admin notice.
 *
 * Its types are in comments, because it has to parse on the PHP versions that it turns away.
 */
final class Requirements {

	const PHP       = '8.1';
	const WORDPRESS = '6.8';

	/**
	 * Checks the requirements, and adds a notice for the first that is not met.
	 *
	 * @param string $php       PHP's version.
	 * @param string $wordpress WordPress's version.
	 * @param string $directory The plugin's folder.
	 * @return bool Whether the plugin can start.
	 */
	public static function check( $php, $wordpress, $directory ) {
		$problem = self::problem( $php, $wordpress, $directory );
		if ( null === $problem ) {
			return true;
		}

		$notice = static function () use ( $problem ) {
			if ( current_user_can( 'activate_plugins' ) ) {
				printf( '<div class="notice notice-error"><p>%s</p></div>', esc_html( $problem() ) );
			}
		};
		add_action( 'admin_notices', $notice );
		add_action( 'network_admin_notices', $notice );
		return false;
	}

	/**
	 * Finds the first unmet requirement.
	 *
	 * @param string $php       PHP's version.
	 * @param string $wordpress WordPress's version.
	 * @param string $directory The plugin's folder.
	 * @return (callable(): string)|null Its message, deferred because translations are not ready while plugins load.
	 */
	private static function problem( $php, $wordpress, $directory ) {
		if ( version_compare( $php, self::PHP, '<' ) ) {
			return static function () use ( $php ) {
				/* translators: 1: required PHP version, 2: this site's PHP version. */
				return sprintf( __( 'Ashlar Blocks needs PHP %1$s or later, and this site runs %2$s. Ask your host to update PHP. Your content is unchanged.', 'ashlar-blocks' ), self::PHP, $php );
			};
		}

		// A release candidate such as 6.8-RC1 counts as its release.
		if ( version_compare( explode( '-', $wordpress )[0], self::WORDPRESS, '<' ) ) {
			return static function () use ( $wordpress ) {
				/* translators: 1: required WordPress version, 2: this site's WordPress version. */
				return sprintf( __( 'Ashlar Blocks needs WordPress %1$s or later, and this site runs %2$s. Update WordPress under Dashboard → Updates. Your content is unchanged.', 'ashlar-blocks' ), self::WORDPRESS, $wordpress );
			};
		}

		foreach ( array( 'blocks-manifest.php', 'features.php', 'patterns.php', 'editor.asset.php', 'toolkit.asset.php' ) as $file ) {
			if ( ! is_file( "$directory/build/$file" ) ) {
				return static function () {
					/* translators: %s: a shell command. */
					return sprintf( __( 'Ashlar Blocks has not been built. Run “%s” in the plugin’s folder, or install ashlar-blocks.zip instead.', 'ashlar-blocks' ), 'npm run build' );
				};
			}
		}

		return null;
	}
}
