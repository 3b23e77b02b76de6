<?php

declare( strict_types=1 );

namespace OMobile\SourceMaps;

use OMobile\Crashes\Report;
use OMobile\Runtime\Rest\Body;
use OMobile\Runtime\Rest\Reply;
use WP_REST_Request;

/**
 * @internal
 * @phpstan-import-type DeleteSourceMapInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type GetSourceMapInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type GetSourceMapOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListSourceMapsInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type SourceMapShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type UploadSourceMapInput from \OMobile\Runtime\Shapes
 */
final class SourceMapRoutes {
	public function __construct( private SourceMaps $maps, private SourceMapStore $store ) {}

	/**
	 * @param UploadSourceMapInput $input
	 * @return SourceMapShape
	 */
	public function upload( array $input, WP_REST_Request $request ): array {
		wp_raise_memory_limit();

		return $this->maps->save( $input['platform'], $input['app_version'], $input['bundle'], Body::raw( $request ) );
	}

	/**
	 * @param ListSourceMapsInput $input
	 * @return Reply<list<SourceMapShape>>
	 */
	public function index( array $input ): Reply {
		list($maps, $total) = $this->store->page( strtolower( $input['platform'] ), Report::version( $input['app_version'] ), $input['page'], $input['per_page'] );

		return Reply::page( $maps, $total, $input['per_page'] );
	}

	/**
	 * @param GetSourceMapInput $input
	 * @return GetSourceMapOutput
	 */
	public function show( array $input ): array {
		wp_raise_memory_limit();

		return $this->maps->get( $input['id'] ) + array( 'gzip_base64' => $this->store->gzip_base64( $input['id'] ) );
	}

	/** @param DeleteSourceMapInput $input */
	public function delete( array $input ): void {
		$this->maps->delete( $input['id'] );
	}
}
