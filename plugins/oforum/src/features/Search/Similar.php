<?php

declare( strict_types=1 );

namespace OForum\Search;

use OForum\Access\Viewer;

/**
 * Threads whose title is like the one that a member is typing.
 *
 * @internal
 */
final class Similar {
	private const SHOWN      = 5;
	private const CANDIDATES = 100;
	private const MAX_TOKENS = 24;
	/** The share of the typed title, by weight, that another must have. */
	private const LIKENESS = 0.4;

	public function __construct( private SearchStore $store ) {}

	/** @return list<int> */
	public function to( string $title, Viewer $viewer ): array {
		$tokens = array_slice( array_unique( self::tokens( Words::index( $title ) ) ), 0, self::MAX_TOKENS );
		$titles = array_map( array( self::class, 'tokens' ), $this->store->titles_with_any( $tokens, $viewer, self::CANDIDATES ) );

		// Long words and rare ones say more, in any language.
		$weights = array();
		foreach ( $tokens as $token ) {
			$users             = count( array_filter( $titles, static fn( array $other ): bool => in_array( $token, $other, true ) ) );
			$weights[ $token ] = min( 8, strlen( $token ) - 3 ) / sqrt( 1 + $users / 10 );
		}
		$shared = static fn( array $other ): float => array_sum( array_intersect_key( $weights, array_flip( $other ) ) );
		$scores = array_map( static fn( array $other ): float => $shared( $other ) / array_sum( $weights ), $titles );
		arsort( $scores );

		return array_slice( array_keys( array_filter( $scores, static fn( float $score ): bool => $score >= self::LIKENESS ) ), 0, self::SHOWN );
	}

	/** @return list<string> */
	private static function tokens( string $indexed ): array {
		return array_values( array_filter( explode( ' ', $indexed ) ) );
	}
}
