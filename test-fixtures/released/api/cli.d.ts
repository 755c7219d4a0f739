declare function main(args: string[]): Promise<number>;

export { main };
