<?php
/**
 * A table cell.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Table;

/**
 * Where a cell lies, and what it is.
 */
final class Cell {

	/**
	 * The most characters in a label. A stacked table repeats it in every row.
	 */
	public const MAX_LABEL = 200;

	/**
	 * Its text. Read for cells in the header only.
	 *
	 * @var string
	 */
	public string $text = '';

	/**
	 * Whether it is in a subheading: a row of headers that starts a part of the body.
	 *
	 * @var bool
	 */
	public bool $is_subheading = false;

	/**
	 * The row of the subheading that it is in or under.
	 *
	 * @var int|null
	 */
	public ?int $group = null;

	/**
	 * Its `scope`, if it is a header.
	 *
	 * @var string
	 */
	public string $scope = '';

	/**
	 * Its text as a label, once it has been asked for.
	 *
	 * @var string|null
	 */
	private ?string $label = null;

	/**
	 * Describes a cell.
	 *
	 * @param int  $top       Its first row.
	 * @param int  $left      Its first column.
	 * @param int  $bottom    The first row below it.
	 * @param int  $right     The first column after it.
	 * @param bool $is_header Whether it is a `th`.
	 * @param bool $in_head   Whether it is inside `thead`.
	 * @param bool $is_note   Whether it is the note under the table.
	 */
	public function __construct(
		public readonly int $top,
		public readonly int $left,
		public readonly int $bottom,
		public readonly int $right,
		public readonly bool $is_header,
		public readonly bool $in_head,
		public readonly bool $is_note,
	) {}

	/**
	 * Gives its text without shortcodes, and no more of it than shows that a label is too long.
	 */
	public function label(): string {
		$this->label ??= mb_substr( trim( (string) preg_replace( '/  +/', ' ', strip_shortcodes( $this->text ) ) ), 0, self::MAX_LABEL + 1 );
		return $this->label;
	}

	/**
	 * Gives its ARIA role.
	 */
	public function role(): string {
		if ( ! $this->is_header ) {
			return 'cell';
		}
		return $this->in_head || 'col' === $this->scope ? 'columnheader' : 'rowheader';
	}

	/**
	 * Tells whether it spans several rows or columns.
	 */
	public function is_merged(): bool {
		return $this->bottom - $this->top > 1 || $this->right - $this->left > 1;
	}
}
