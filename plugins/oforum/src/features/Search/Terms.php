<?php

declare( strict_types=1 );

namespace OForum\Search;

/**
 * What someone searches for. Punctuation has no meaning, so no input is a syntax error.
 *
 * @internal
 */
final class Terms {
	private const MAX_WORDS  = 12;
	private const MAX_TOKENS = 32;
	private const MIN_PREFIX = 3;

	/** @var list<string> */
	public array $words;

	/** The last word may be half typed, so it also matches the start of longer ones. */
	private ?string $prefix;

	public function __construct( string $query ) {
		$this->words  = array_slice( Words::in( $query ), 0, self::MAX_WORDS );
		$last         = $this->words[ count( $this->words ) - 1 ] ?? '';
		$this->prefix = mb_strlen( $last ) >= self::MIN_PREFIX && ! Words::is_unspaced( $last ) ? $last : null;
	}

	/** @return array<string, bool> Each token that a post must have, and whether its start is enough. */
	public function tokens(): array {
		$tokens = array();
		foreach ( $this->words as $word ) {
			if ( ! Words::is_unspaced( $word ) ) {
				$tokens[ Words::token( $word ) ] = $word === $this->prefix;
			} elseif ( 1 === mb_strlen( $word ) ) {
				$tokens[ Words::token( $word ) ] = true;
			} else {
				$tokens += array_fill_keys( array_map( array( Words::class, 'token' ), array_slice( Words::pairs( $word ), 0, -1 ) ), false );
			}
		}

		return array_slice( $tokens, 0, self::MAX_TOKENS );
	}

	public function match( string $word ): bool {
		$folded = Words::fold( $word );

		return in_array( $folded, $this->words, true ) || ( null !== $this->prefix && str_starts_with( $folded, $this->prefix ) );
	}
}
