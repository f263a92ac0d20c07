<?php
/**
 * A heading or paragraph that can be bound.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Bindings;

/**
 * Writes it as common/saving/optional-text.tsx does.
 */
final class Text implements Part {

	/**
	 * Describes a text.
	 *
	 * @param string $class_name Its class.
	 * @param string $name       Its attribute.
	 * @param bool   $is_heading Whether the attribute `level` decides its element.
	 */
	public function __construct( private readonly string $class_name, private readonly string $name, private readonly bool $is_heading = false ) {}

	/**
	 * Describes a heading and the paragraphs under it, as common/saving/texts.tsx saves them.
	 *
	 * @param string $block    The block's class.
	 * @param string ...$names Their attributes.
	 * @return list<self>
	 */
	public static function all( string $block, string ...$names ): array {
		return array_map( static fn ( string $name ): self => new self( "{$block}__$name", $name, $name === $names[0] ), array_values( $names ) );
	}

	/**
	 * Gives the class by which its element is found.
	 */
	public function class_name(): string {
		return $this->class_name;
	}

	/**
	 * Lists the attributes that it shows.
	 *
	 * @return list<string>
	 */
	public function names(): array {
		return array( $this->name );
	}

	/**
	 * Writes its element.
	 *
	 * @param Piece|null $saved  The element, if one was saved.
	 * @param Values     $values The block's values.
	 */
	public function write( ?Piece $saved, Values $values ): string {
		$html = $values->get( $this->name );
		if ( Values::is_blank( $html ) ) {
			return '';
		}
		$level = $values->get( 'level' );
		$tag   = $this->is_heading && in_array( $level, range( 1, 6 ), true ) ? "h$level" : 'p';
		return $saved?->html( $html ) ?? "<$tag class=\"$this->class_name\">$html</$tag>";
	}
}
