<?php
/**
 * A member, with their threads or their replies.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_titles = array_column( $args['threads'], 'title', 'id' );

OF_Template::part( 'top', $args );
?>
<header class="of-hero of-hero--profile">
	<?php OF_Template::avatar( $args['member'] ); ?>
	<div>
		<h1 class="of-title"><bdi><?php echo esc_textarea( $args['member']['name'] ); ?></bdi></h1>
		<p class="of-meta"><bdi>@<?php echo esc_html( rawurldecode( $args['member']['username'] ) ); ?></bdi> <span><?php esc_html_e( 'Joined', 'oforum' ); ?> <?php OF_Template::time( $args['joined_at'] ); ?></span></p>
		<?php if ( '' !== $args['bio'] ) : ?>
			<p dir="auto"><?php echo esc_textarea( $args['bio'] ); ?></p>
		<?php endif; ?>
	</div>
</header>
<nav class="of-toolbar of-tabs" aria-label="<?php esc_attr_e( 'Posts by this member', 'oforum' ); ?>">
	<?php
	foreach ( array(
		'threads' => __( 'Threads', 'oforum' ),
		'replies' => __( 'Replies', 'oforum' ),
	) as $of_tab => $of_label ) :
		?>
		<a href="<?php echo esc_url( $args['tab_urls'][ $of_tab ] ); ?>" <?php echo $of_tab === $args['tab'] ? 'aria-current="page"' : ''; ?>><?php echo esc_html( $of_label ); ?> <span><?php echo esc_html( number_format_i18n( $args['totals'][ $of_tab ] ) ); ?></span></a>
	<?php endforeach; ?>
</nav>
<?php if ( 'threads' === $args['tab'] ) : ?>
	<?php OF_Template::part( 'threads', $args ); ?>
<?php else : ?>
	<?php foreach ( $args['replies'] as $of_reply ) : ?>
		<article class="of-result">
			<h2><a href="<?php echo esc_url( $of_reply['url'] ); ?>" dir="auto"><?php echo esc_textarea( $of_titles[ $of_reply['thread_id'] ] ); ?></a></h2>
			<p class="of-meta"><?php OF_Template::time( $of_reply['created_at'] ); ?> <?php OF_Template::part( 'status', array( 'post' => $of_reply ) ); ?></p>
			<?php OF_Template::body( $of_reply ); ?>
		</article>
	<?php endforeach; ?>
	<?php if ( ! $args['replies'] ) : ?>
		<div class="of-empty"><?php OF_Template::icon( 'comment' ); ?><p><?php esc_html_e( 'No replies yet.', 'oforum' ); ?></p></div>
	<?php endif; ?>
	<?php OF_Template::part( 'paging', $args ); ?>
<?php endif; ?>
