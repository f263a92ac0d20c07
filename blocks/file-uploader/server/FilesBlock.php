<?php
/**
 * The File Uploader block on the page and in the editor.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\FileUploader;

use Ashlar\Blocks\Assets;
use Ashlar\Blocks\Excerpts;
use Ashlar\Disclosure\Gate;
use Ashlar\Feature;
use Ashlar\Files\FileType;
use Ashlar\Limits\Allowance;
use Ashlar\Links\Link;
use Ashlar\Links\Resolver;
use Ashlar\Links\Target;
use Ashlar\Markup\EditorOnlyParts;
use WP_HTML_Tag_Processor;

/**
 * Brings the saved list of links up to date.
 */
final class FilesBlock implements Feature {

	/**
	 * The most files that one list looks up.
	 */
	public const MAX_FILES = 1000;

	private const ITEM = array( 'tag_name' => 'LI' );
	private const LINK = array( 'tag_name' => 'A' );

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		Excerpts::leave_out( 'wp-block-ashlar-file-uploader__details' );
		add_filter( 'render_block_ashlar/file-uploader', Allowance::limit( self::render( ... ) ), 10, 2 );
		Gate::expect( 'ashlar/file-uploader', self::render( ... ) );
		add_action( 'enqueue_block_editor_assets', self::configure_editor( ... ) );
	}

	/**
	 * Updates each file's address, type and size, and leaves deleted ones out.
	 *
	 * @param string $html The block's HTML.
	 */
	private static function render( string $html ): string {
		$links = array();
		$tags  = new WP_HTML_Tag_Processor( $html );
		while ( $tags->next_tag( self::ITEM ) && $tags->next_tag( self::LINK ) ) {
			$links[] = Link::at( $tags, Link::CONTROL );
			if ( count( $links ) > self::MAX_FILES ) {
				return $html;
			}
		}
		$targets = Resolver::resolve( array_filter( $links, static fn ( ?Link $link ): bool => 'attachment' === $link?->type ) );

		$shown = 0;
		$tags  = new WP_HTML_Tag_Processor( $html );
		foreach ( $links as $index => $link ) {
			$tags->next_tag( self::ITEM );
			$target = $targets[ $index ] ?? null;
			if ( Target::GONE === $target?->state ) {
				$tags->set_attribute( EditorOnlyParts::ATTRIBUTE, true );
				continue;
			}
			++$shown;
			$tags->next_tag( self::LINK );
			if ( $link && $target?->url ) {
				$tags->set_attribute( 'href', $target->url );
				$tags->set_attribute( 'data-size', (string) self::size( $link->id ) );
			}
			self::describe( $tags );
		}
		return $shown ? EditorOnlyParts::remove( $tags->get_updated_html() ) : '';
	}

	/**
	 * Gives an attachment's size in bytes, or 0.
	 *
	 * @param int $id The attachment.
	 */
	public static function size( int $id ): int {
		$file = (string) get_attached_file( $id, true );
		// A file that is kept on another server has only its metadata here.
		return is_file( $file ) ? wp_filesize( $file ) : (int) ( wp_get_attachment_metadata( $id )['filesize'] ?? 0 );
	}

	/**
	 * Gives a link its icon, and its type and size in the site's language.
	 *
	 * @param WP_HTML_Tag_Processor $tags At the link.
	 */
	private static function describe( WP_HTML_Tag_Processor $tags ): void {
		$extension = FileType::extension( (string) $tags->get_attribute( 'href' ) );
		$text      = FileType::describe( $extension, (int) $tags->get_attribute( 'data-size' ) );
		$tags->set_attribute( 'data-extension', substr( $extension, 0, 4 ) );
		$tags->set_attribute( 'data-group', FileType::group( $extension ) );

		if ( $tags->next_tag( array( 'class_name' => 'wp-block-ashlar-file-uploader__details' ) ) && $tags->next_token() && '#text' === $tags->get_token_name() ) {
			$tags->set_modifiable_text( $text );
		}
	}

	/**
	 * Tells the editor what this user may upload.
	 */
	private static function configure_editor(): void {
		$types = array();
		foreach ( get_allowed_mime_types() as $extensions => $mime ) {
			foreach ( explode( '|', $extensions ) as $extension ) {
				$types[ strtoupper( $extension ) ] = array( $mime, FileType::group( $extension ) );
			}
		}
		Assets::configure(
			'files',
			array(
				'canUpload' => current_user_can( 'upload_files' ),
				'endpoint'  => rest_url( 'wp/v2/media' ),
				'maxBytes'  => wp_max_upload_size(),
				'types'     => $types,
				'labels'    => FileType::labels(),
			)
		);
	}
}
