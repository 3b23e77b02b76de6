<?php

declare( strict_types=1 );

namespace OForum\Pages;

use Closure;

/**
 * One forum page: its template, what that gets, and what belongs in the head.
 *
 * @internal
 */
final class Screen {
	public int $status         = 200;
	public bool $indexed       = true;
	public string $description = '';
	public ?string $feed       = null;
	public int $page           = 1;
	public ?string $url        = null;
	public ?string $previous   = null;
	public ?string $next       = null;
	/** Its address is a credential. */
	public bool $is_secret = false;
	/** @var (Closure(self): void)|null Prints the whole response, for a screen that is no page of the theme: a feed, say. */
	public ?Closure $send = null;

	/**
	 * @param list<string>         $titles Most specific first, without the site's name.
	 * @param array<string, mixed> $args
	 */
	public function __construct( public string $template, public array $titles, public array $args ) {}

	/** @param Closure(int): string $url */
	public function paged( int $page, int $pages, Closure $url ): self {
		$this->page     = $page;
		$this->url      = $url( $page );
		$this->previous = $page > 1 ? $url( $page - 1 ) : null;
		$this->next     = $page < $pages ? $url( $page + 1 ) : null;

		$nearby  = range( $page - 2, $page + 2 );
		$exists  = static fn( int $number ): bool => $number >= 1 && $number <= $pages;
		$numbers = array_filter( array_unique( array( 1, ...$nearby, $pages ) ), $exists );
		sort( $numbers );
		$this->args['paging'] = array(
			'page'     => $page,
			'pages'    => $pages,
			'previous' => $this->previous,
			'next'     => $this->next,
			'links'    => array_combine( $numbers, array_map( $url, $numbers ) ),
		);

		return $this;
	}
}
