<?php

declare( strict_types=1 );

namespace OForum\Pages;

use Closure;
use OForum\Access\Viewer;
use OForum\Runtime\Settings;
use OForum\Storage\Room;

/**
 * Gives a screen a page of threads in the order that the address asks for, with links to the other pages and orders.
 *
 * @internal
 */
final class SortedList {
	private const DEFAULT_ORDER = 'last_reply';
	private const ORDERS        = array( self::DEFAULT_ORDER, 'date', 'reply_count' );

	public function __construct( private Listing $listing, private Settings $settings ) {}

	/**
	 * Null for a page number past the end.
	 *
	 * @param array{room_id?: int, tag?: string, sticky_first?: bool} $filters
	 * @param array<Room>                                             $rooms   Those to show above the threads.
	 * @param Closure(int): string                                    $url     The address of a page.
	 */
	public function fill( Screen $screen, array $filters, array $rooms, Viewer $viewer, int $page, Closure $url ): ?Screen {
		$selections = $viewer->id ? array( 'unread', 'unanswered' ) : array( 'unanswered' );
		$sorts      = array( ...self::ORDERS, ...$selections );
		$sort       = Query::choice( 'sort', $sorts );
		$is_order   = in_array( $sort, self::ORDERS, true );
		$query      = $filters + array(
			'orderby'  => $is_order ? $sort : self::DEFAULT_ORDER,
			'page'     => $page,
			'per_page' => $this->settings->get( 'of_threads_per_page' ),
		);
		if ( ! $is_order ) {
			$query['only'] = $sort;
		}

		$list  = $this->listing->load( $query, $rooms, $viewer );
		$pages = (int) ceil( $list['total'] / $query['per_page'] );
		if ( $page > max( 1, $pages ) ) {
			return null;
		}
		$sorted = static fn( string $by, string $address ): string => self::DEFAULT_ORDER === $by ? $address : add_query_arg( 'sort', $by, $address );

		$screen->indexed = self::DEFAULT_ORDER === $sort;
		$screen->args   += array(
			'threads'   => $list['threads'],
			'rooms'     => $list['rooms'],
			'sort'      => $sort,
			'sort_urls' => array_combine( $sorts, array_map( static fn( string $by ): string => $sorted( $by, $url( 1 ) ), $sorts ) ),
		);

		return $screen->paged( $page, $pages, static fn( int $number ): string => $sorted( $sort, $url( $number ) ) );
	}
}
