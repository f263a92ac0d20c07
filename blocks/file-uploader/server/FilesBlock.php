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
use Ashlar\Files\Download;
use Ashlar\Files\FileType;
use Ashlar\Limits\Allowance;
use Ashlar\Links\Attachments;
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
	 * @param string               $html  The block's HTML.
	 * @param array<string, mixed> $block The parsed block.
	 */
	private static function render( string $html, array $block = array() ): string {
		$links = array();
		$tags  = new WP_HTML_Tag_Processor( $html );
		while ( $tags->next_tag( self::ITEM ) && $tags->next_tag( self::LINK ) ) {
			$links[] = Link::at( $tags, Link::DOWNLOAD );
			if ( count( $links ) > self::MAX_FILES ) {
				return $html;
			}
		}
		$targets = Resolver::resolve( array_filter( $links, static fn ( ?Link $link ): bool => 'attachment' === $link?->type ) );

		$attributes = (array) ( $block['attrs'] ?? array() );
		$thumbnails = true === ( $attributes['hasThumbnails'] ?? null ) ? new Thumbnails( md5( $html ), 'grid' === ( $attributes['display'] ?? null ) ) : null;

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
				$tags->set_attribute( 'data-size', (string) self::size( $link, $target->url, (int) $tags->get_attribute( 'data-size' ) ) );
			} elseif ( $link && Target::HIDDEN === $target?->state ) {
				self::restore_original( $tags, $link );
			}
			$text = self::label( $tags );
			if ( $thumbnails && $link && $target?->url && $tags->next_tag( array( 'class_name' => 'wp-block-ashlar-file-uploader__name' ) ) ) {
				$thumbnails->note( $tags, $link->id );
			}
			if ( $tags->next_tag( array( 'class_name' => 'wp-block-ashlar-file-uploader__details' ) ) && $tags->next_token() && '#text' === $tags->get_token_name() ) {
				$tags->set_modifiable_text( $text );
			}
		}
		$html = EditorOnlyParts::remove( $tags->get_updated_html() );
		return $shown ? Controls::add( $thumbnails?->insert( $html ) ?? $html, $attributes, $shown ) : '';
	}

	/**
	 * Gives a download's size in bytes, or 0. The saved one serves for a file that cannot be measured from here.
	 *
	 * @param Link   $link  The saved link.
	 * @param string $url   Today's address.
	 * @param int    $saved The saved size.
	 */
	private static function size( Link $link, string $url, int $saved ): int {
		$size = Download::size( $link->id );
		if ( $size || Download::is_size_of_copy( $link->id, $saved ) ) {
			return $size;
		}
		$name = static fn ( string $address ): string => wp_basename( (string) wp_parse_url( $address, PHP_URL_PATH ) );
		return in_array( $name( $link->url ), array( $name( $url ), $name( (string) wp_get_attachment_url( $link->id ) ) ), true ) ? $saved : 0;
	}

	/**
	 * Leads a link to core's copy of a hidden image to its original, if the saved address gives that one away.
	 *
	 * @param WP_HTML_Tag_Processor $tags At the link.
	 * @param Link                  $link The link.
	 */
	private static function restore_original( WP_HTML_Tag_Processor $tags, Link $link ): void {
		$url = (string) preg_replace( '/^([^?#]+)-(?:scaled|rotated)(\.\w+)$/D', '$1$2', $link->url );
		if ( $url !== $link->url && null !== Download::original( $link->id ) && Attachments::names( $link->with_url( $url ), Download::url( $link->id ) ) ) {
			$tags->set_attribute( 'href', $url );
			if ( Download::is_size_of_copy( $link->id, (int) $tags->get_attribute( 'data-size' ) ) ) {
				$tags->set_attribute( 'data-size', '0' );
			}
		}
	}

	/**
	 * Gives a link its icon, and words its type and size in the site's language.
	 *
	 * @param WP_HTML_Tag_Processor $tags At the link.
	 */
	private static function label( WP_HTML_Tag_Processor $tags ): string {
		$extension = FileType::extension( (string) $tags->get_attribute( 'href' ) );
		$tags->set_attribute( 'data-extension', substr( $extension, 0, 4 ) );
		$tags->set_attribute( 'data-group', FileType::group( $extension ) );
		return FileType::describe( $extension, (int) $tags->get_attribute( 'data-size' ) );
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
		Assets::translate_chunk( 'file-uploader/edit' );
	}
}
