<?php

declare( strict_types=1 );

namespace OForum\Content;

/**
 * The tags that are open at a point of a post. Each method gives the HTML that makes its change, so what is written
 * stays balanced, and a table always has the shape table, section, row, cell.
 *
 * @internal
 */
final class OpenTags {
	/** How far below its table each part stands. */
	private const TABLE_PARTS = array(
		'thead' => 1,
		'tbody' => 1,
		'tr'    => 2,
		'th'    => 3,
		'td'    => 3,
	);

	/** @var list<string> From the outermost. */
	private array $names = array();

	public function __construct( private int $max_depth ) {}

	public static function is_table_part( string $name ): bool {
		return isset( self::TABLE_PARTS[ $name ] );
	}

	public function has( string $name ): bool {
		return in_array( $name, $this->names, true );
	}

	public function is_between_cells(): bool {
		return in_array( end( $this->names ), array( 'table', 'thead', 'tbody', 'tr' ), true );
	}

	/** Nothing for a tag that would be too deep. A table needs room for its cells too. */
	public function open( string $name, string $attributes ): string {
		$needed = 1 + ( 'table' === $name ? self::TABLE_PARTS['td'] : 0 );
		if ( count( $this->names ) + $needed > $this->max_depth ) {
			return '';
		}
		$this->names[] = $name;

		return "<{$name}{$attributes}>";
	}

	/** Ends the part before it, and supplies a missing section or row, in the innermost table. */
	public function open_table_part( string $name, string $attributes ): string {
		$table = (int) $this->last( 'table' );
		$place = $table + self::TABLE_PARTS[ $name ];
		$html  = $this->close_from( $place );

		foreach ( array( 'tbody', 'tr' ) as $part ) {
			$depth = $table + self::TABLE_PARTS[ $part ];
			$html .= $depth < $place && count( $this->names ) === $depth ? $this->open( $part, '' ) : '';
		}

		return $html . $this->open( $name, $attributes );
	}

	/** A browser would move what stands between cells to the front of the table. */
	public function enter_cell(): string {
		return $this->is_between_cells() ? $this->open_table_part( 'td', '' ) : '';
	}

	/** Also closes what was opened inside it. */
	public function close_last( string $name ): string {
		$place = $this->last( $name );

		return null === $place ? '' : $this->close_from( $place );
	}

	public function close_all(): string {
		return $this->close_from( 0 );
	}

	private function last( string $name ): ?int {
		$places = array_keys( $this->names, $name, true );

		return array_pop( $places );
	}

	private function close_from( int $place ): string {
		return implode( '', array_map( static fn( string $name ): string => "</{$name}>", array_reverse( array_splice( $this->names, $place ) ) ) );
	}
}
