<?php
/**
 * A list of buttons or links that can be bound.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Bindings;

/**
 * Writes a row of buttons, the first of them primary, or a list of plain links.
 */
final class Links implements Part {

	/**
	 * Describes a list.
	 *
	 * @param string $class_name Its class.
	 * @param string $name       Its attribute.
	 * @param int    $buttons    The most buttons that it has, or 0 for plain links.
	 */
	public function __construct( private readonly string $class_name, private readonly string $name, private readonly int $buttons = 0 ) {}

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
		$items    = array();
		$is_shown = false;
		foreach ( (array) $values->get( $this->name ) as $link ) {
			$html = Link::anchor( $this->buttons ? '<a class="' . Link::BUTTON . ( $items ? ' is-style-secondary' : '' ) . '"></a>' : '<a></a>', $link );
			if ( '' !== $html && ( ! $this->buttons || count( $items ) < $this->buttons ) ) {
				$items[]  = $this->buttons ? $html : Piece::with( "<li>$html</li>", Piece::shown( Link::is_finished( $link ) ) );
				$is_shown = $is_shown || Link::is_finished( $link );
			}
		}
		$tag   = $this->buttons ? 'div' : 'ul';
		$inner = implode( '', $items );
		return $items ? Piece::with( $saved?->html( $inner ) ?? "<$tag class=\"$this->class_name\">$inner</$tag>", Piece::shown( $is_shown ) ) : '';
	}
}
