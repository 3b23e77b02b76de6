<?php

declare( strict_types=1 );

namespace OMobile\Content;

use OMobile\Runtime\Failure;
use OMobile\Runtime\Rest\Reply;

/**
 * @internal
 * @phpstan-import-type GetPostInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListPostsInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type PostShape from \OMobile\Runtime\Shapes
 */
final class PostRoutes {
	public function __construct( private Posts $posts ) {}

	/**
	 * @param ListPostsInput $input
	 * @return Reply<list<PostShape>>
	 */
	public function index( array $input ): Reply {
		list( $posts, $total ) = $this->posts->page( $input );

		return Reply::page( array_map( array( PostView::class, 'of' ), $posts ), $total, $input['per_page'] );
	}

	/**
	 * @param GetPostInput $input
	 * @return PostShape
	 */
	public function show( array $input ): array {
		$post = $this->posts->find( $input['id'] )
			?? throw new Failure( 'omobile_not_found', __( 'There is no published post with this id.', 'omobile' ), 404 );

		return PostView::of( $post );
	}
}
